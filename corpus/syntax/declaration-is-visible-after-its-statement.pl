# A new lexical hides an outer one only from the next statement.
# features: my, our
my $value = 'outer';
{
    my $value = "inner sees $value";
    print "$value\n";
}
if ((my $found = 0)) { } else { print "else sees $found\n" }
our $shared = 'first';
package Other;
print "$shared\n";

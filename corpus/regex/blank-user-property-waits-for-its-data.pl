# A user-defined property that gives nothing while the pattern is compiled is asked again when it runs.
# features: m//
my @members = ('0061');
sub IsLate { join "\n", @members }
sub IsNothing { '' }
print map({ /\p{IsLate}/ ? 1 : 0 } 'a', 'b'), 'a' =~ /\p{IsNothing}/ ? 1 : 0, "\n";

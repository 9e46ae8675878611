# A string that lacks its closing quote turns the rest of the program inside out, and each step is reported.
# expect: compile-error
use warnings;
my @names = ('ann', 'bo');
for my $name (@names) {
    print "hello, $name\n;
}
print "done: $names[0]\n";

# Warnings about loop controls that leave a construct, idle `local`s, missing parents and deep tail calls.
# features: warnings, last, local, goto
use warnings;
no warnings 'once';

for my $text (my $copy = 'ab') {
    eval { eval { next } };
}
OUTER: for (1, 2) { eval { for (1) { last } last OUTER } }
for (my $copy = 'ab') { s/a/last/e }

our ($count, @list);
local ($count += 1);
local ($count ||= 1);
local (@list = (1, 2));
local pos($count);

@Child::ISA = qw(Unloaded Parent Later);
sub Parent::greet { print "hello\n" }
Child->greet for 1, 2;
Child->can('wave');

sub hop { no warnings 'recursion'; goto &count_down }
sub count_down { $_[0] ? 1 + hop($_[0] - 1) : 0 }
print hop(120), "\n";

{
    my $gone = 1;
    our $holder = \$gone;
    sub peek { eval '$gone' }
}
print peek() // 'undef', "\n";

my $type_of = \&builtin::reftype;
print $type_of->([]), &builtin::ceil(1.5), builtin::floor(1.5), "\n";

# Warnings for an apostrophe after a variable, $\ in a pattern, and a variable that only an eval names.
use warnings;
$owner::s = $owner::s = 'x';
print "$owner's\n";
print "a\nn" =~ /a$\n/ ? "matches\n" : "does not match\n";
sub maker { my $gone = 1; sub { eval '$gone' } }
print maker()->() // 'undef', "\n";
my @letters = 'a' .. 'c';
print $letters[index 'xy', 'y'], "\n";

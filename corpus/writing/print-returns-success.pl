# print gives 1, or a false value on a handle that cannot be written.
# features: print, printf, say, $!
use feature 'say';
open my $in, '<', $0 or die $!;
my @results = (print(''), printf(''), say('line'), print({$in} 'x'), say({$in} 'x'));
print join(' ', map { $_ // 'undef' } @results), " $!\n";

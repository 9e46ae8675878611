# A duplicate can do only what its source was opened for, whatever mode it asks for.
# features: &, &=, print, readline
open my $in, '<', \"line\n" or die $!;
open my $copy, '+<&', $in or die $!;
print scalar <$copy>;
open $in, '<', $0 or die $!;
open $copy, '>>&=', $in or die $!;
print {$copy} 'text' or print "refused\n";
print close $copy ? "closed\n" : "$!\n";

# An edit that dies leaves the original file, and no other.
# features: switch:-i, die

mkdir 'work';
open my $fh, '>', 'work/file' or die $!;
print $fh "one\ntwo\n";
close $fh;
system $^X, '-pi', '-e', '$_ = uc; $! = 1, die "stopped\n" if $. == 2', 'work/file';
@ARGV = glob 'work/*';
print "@ARGV\n", <>;

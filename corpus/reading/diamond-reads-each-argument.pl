# `<>` reads the files in `@ARGV` as it is when it gets to them, and `-` is standard input.
# features: <>, $ARGV, @ARGV, ARGV, $.
# stdin: piped
use strict;
use warnings;

for my $name (qw(a b)) {
    open my $fh, '>', $name or die $!;
    print $fh "$name$_\n" for 1, 2;
}
@ARGV = qw(missing a -);
while (<>) {
    chomp;
    print "$ARGV:$.:$_\n";
    push @ARGV, 'b' if $. == 1;
}

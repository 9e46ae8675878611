# What each mode does to an existing file and to a missing one.
# features: open, <, >, >>, +<, +>, +>>, close
use strict;
use warnings;

for my $mode (qw(< > >> +< +> +>>)) {
    open my $seed, '>', 'old' or die $!;
    print $seed "12345\n";
    close $seed;
    open my $fh, $mode, 'old' or die $!;
    my $start = tell $fh;
    print $fh 'ab' if $mode ne '<';
    close $fh;
    print "$mode starts at $start, leaves ", -s 'old', ' bytes; missing: ';
    print open($fh, $mode, 'new') ? "created\n" : "$!\n";
    unlink 'new';
}

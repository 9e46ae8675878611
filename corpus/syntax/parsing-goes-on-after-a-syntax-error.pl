# After a syntax error, perl drops tokens up to the next ; or }, and goes on to report more.
# features: eval, strict
use strict;
use warnings;
$SIG{__WARN__} = sub { print "warning: $_[0]" };
for my $code (
    'my $total = 1 2; $typo = 3; 4 5;',
    'if (1 { $first; $second; }',
    'for my $item (1 .. 3 { print $item; print $item, $other; }',
    'my @list (1, 2); print @list; print @list;',
    'print 1 "dropped $variable", $another; 1;',
    'sub inner { 1 1; my $x = 2 } 3 3',
    'print 1 1; ) ; 2',
    'my %table = (key => [1, 2); 1;',
    'print 1 } 2; 3',
    'my $code = sub named { 1 };',
    'if (1) { 1 } else if (2) { 2 }',
) {
    eval "#line 1 code\n$code";
    print "$code\n$@\n";
}

# `die` and `warn` add the line of the handle last read.
# features: die, warn, $., <FH>
use strict;
use warnings;

open my $fh, '<', \"a\nb\nc\n" or die $!;
<$fh>;
warn 'lines';
{ local $/ = \1; <$fh>; warn 'chunks' }
close $fh;
warn 'closed';

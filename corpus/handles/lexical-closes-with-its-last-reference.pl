# A lexical handle is flushed and closed when nothing refers to it.
# features: lexicals, handles kept in hashes and passed to subs
use strict;
use warnings;

my %keep;
{
    open my $fh, '>', 'file' or die $!;
    print $fh 'data';
    $keep{log} = $fh;
}
print -s 'file' || 0, "\n";
delete $keep{log};
print -s 'file', "\n";

# A file without read permission cannot be opened.
# features: open, chmod, -r, $!
# requires: not-root
use strict;
use warnings;

open my $fh, '>', 'secret' or die $!;
chmod 0200, 'secret';
print -r 'secret' ? "readable\n" : "unreadable\n";
print open($fh, '<', 'secret') ? "opened\n" : "$!\n";
chmod 0600, 'secret';

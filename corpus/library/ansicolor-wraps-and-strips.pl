# Term::ANSIColor adds, names and removes escape codes.
# requires: Term::ANSIColor
use strict;
use warnings;

use Term::ANSIColor qw(colored uncolor colorstrip);
my $text = colored('alert', 'bold red on_rgb005');
print unpack('H*', $text), ' ', colorstrip($text), ' ', join(',', uncolor('1;42')), "\n";
eval { colored('x', 'plaid') };
print $@;

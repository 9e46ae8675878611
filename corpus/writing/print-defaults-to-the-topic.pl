# With no list, print, say and printf use $_.
# features: print, say, printf
use feature 'say';
for ("100%%\n") { print; print STDOUT; say; printf }

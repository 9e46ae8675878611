# Given the same text again, an operator repeats its warnings under /aa, and those before a wide character.
# features: m//
use warnings;
my ($narrow, $wide) = ('a{1}?', 'a{1}?\x{100}b{1}?');
'a' =~ /$narrow/ for 1, 2;
'a' =~ /$narrow/aa for 1, 2;
'a' =~ /$wide/ for 1, 2;

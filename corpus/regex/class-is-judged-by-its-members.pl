# A class that comes to one wide character is that literal, and one that comes to nothing has no length.
# features: classes, qr//
use warnings;
for my $pattern ('[^\P{Latin}[:graph:]]', '\p{Zl}', '\p{Zs}', '[^\s\H]{1,2}', '\pL[^\s\H]{1,2}', '(?l)[^[:print:]\P{M}]{3}') {
    print qr/$pattern/, "\n";
}
for my $range ('\n-\x{660}', '\x{660}-\x{700}', '\x{660}-\x{6f0}', '\x{19d1}-\x{19da}') {
    print qr/(?[ [$range] ])/, "\n";
}

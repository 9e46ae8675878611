# Compile errors name the line and quote the tokens round the mistake.
# features: eval, $@
for my $code ('my $x = ;', 'if (1) print 1;', '1 = 2;', 'substr(1);', '"open', 'use strict; $missing; $absent;') {
    eval $code;
    print $@;
}

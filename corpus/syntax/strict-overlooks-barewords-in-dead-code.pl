# strict lets a bareword pass where a constant condition rules the code out.
use strict;
use constant { WINDOWS => 0, LEVEL => 2 };
my $flag;
for my $code (
    'if (WINDOWS) { main->can(INFINITE) }', 'if (!WINDOWS) { 1 } elsif ($flag) { main->can(INFINITE) } else { main->can(OTHER) }',
    'main->can(INFINITE) if LEVEL > 2', 'LEVEL ? 1 : INFINITE', 'while (WINDOWS && $flag) { main->can(INFINITE) }',
    'if ($flag && WINDOWS) { main->can(INFINITE) }', 'if (WINDOWS) { sub { INFINITE } }',
) {
    print eval "$code; 1" ? "passed\n" : "refused\n";
}

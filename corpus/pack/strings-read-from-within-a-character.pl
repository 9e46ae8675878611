# After `@!` stops inside a character, `A` strips what is left of it, and a length read there warns.
use warnings;
printf "[%s]\n", unpack '@!1 A', "\x{100}";
my @fields = unpack '@!1 Z2/a', "\x{100}\0rest";
print scalar @fields, "\n";

# Every high byte is escaped, but of characters only syntax and space.
# features: quotemeta
printf "%vx\n", quotemeta for "\xe9\xd7", "\xe9\xd7\x{100}\x{2028}";
use feature 'unicode_strings';
printf "%vx\n", quotemeta "\xe9\xd7";

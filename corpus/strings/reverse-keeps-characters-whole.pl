# Reversing a string keeps each wide character whole.
# features: reverse
printf "%vx\n", scalar reverse "a\x{1f600}", "\xe9\x{100}";

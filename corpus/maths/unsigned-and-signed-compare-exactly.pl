# Integers near the limits compare exactly, whatever their sign.
print join(' ', ~0 <=> -1, ~0 <=> ~0 - 1, 9007199254740993 <=> 9007199254740992, -9223372036854775807 <=> -9223372036854775808), "\n";

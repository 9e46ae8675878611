# The v flag formats each character's code.
# features: sprintf
printf "%vd %vd %*vX %0*v8b %#vx [%vd] %v3d\n", 1.22.333, '1.2', ':', "\xab\x{100}", ' ', 'ab', 'a0', '', 1.2.3;
printf "%vd\n", version->new('v1.20.3');

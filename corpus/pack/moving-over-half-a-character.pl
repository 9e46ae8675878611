# Half of a character cannot be backed over, and as a length it is quoted as malformed.
use warnings;
eval { pack 'U0 C C0 X', 128 } // print $@;
print scalar(() = unpack 'x (@! a2/a)', "\1\x{100}"), "\n";

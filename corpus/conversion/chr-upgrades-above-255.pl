# chr gives a byte up to 255 and a character beyond.
# features: chr
printf "%vx %d\n", chr, utf8::is_utf8(chr) for 0, 65.9, 255, 256, 0xd800, 0x10ffff, 0x7fffffffff;
use bytes;
printf "%vx\n", chr for 300, -1;

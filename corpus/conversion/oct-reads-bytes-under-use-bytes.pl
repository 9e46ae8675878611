# Under use bytes, a wide character only ends the digits.
use bytes;
print oct("17\x{263a}"), ' ', hex("f\x{100}"), "\n";

# A width pads a string and a precision cuts it.
# features: sprintf
printf "[%$_]\n", 'abc' for qw(s 5s -5s 05s .2s 5.1s .0s 2s);
printf "[%4s] %vx\n", '%', sprintf '%3.2s', "\x{100}\x{1f600}z";

# A negative * width aligns left, and a negative * precision is none.
# features: sprintf
printf "[%*d] [%*d] [%.*f] [%.*f] [%*.*s]\n", 4, 1, -4, 1, 1, 2.55, -1, 2.55, 5, 2, 'abc';

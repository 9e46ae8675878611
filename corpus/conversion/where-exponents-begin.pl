# Numbers print with an exponent below 1e-4 and from 1e15.
print join(' ', 0.0001, 0.00001, 123456789012345.6, 1e15, 1.5e15, 1e21, 1.5e-7, 1e100, 5e-324), "\n";

# Zero at a precision of zero has no digits.
# features: sprintf
print join('|', map { sprintf $_, 0 } '%.0d', '%+.0d', '%#.0o', '%#x', '%3.0x', '%#b'), "\n";

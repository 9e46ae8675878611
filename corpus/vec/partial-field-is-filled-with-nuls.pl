# A field that the string only partly covers is filled out with NULs.
# features: vec, vec:rvalue
print join(' ', vec('abc', 0, 32), vec('abc', 1, 16), vec('abc', 0, 16), vec('abc', -1, 8)), "\n";

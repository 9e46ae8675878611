# Several here-documents on one line take their bodies in order, and later lines keep their numbers.
# features: print
my $name = 'world';
print <<FIRST, "between\n", <<'SECOND', <<"";
hello $name
FIRST
hello $name\n
SECOND
ends at a blank line

print __LINE__, "\n";

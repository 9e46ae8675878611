# vec works on upgraded bytes but not on wide characters.
# features: vec
utf8::upgrade(my $latin = "\xe9a");
print vec($latin, 0, 8), "\n";
vec($latin, 1, 8) = 0xff;
printf "%vx %d\n", $latin, utf8::is_utf8($latin);
eval { my $field = vec "\x{100}", 0, 8 };
print $@;

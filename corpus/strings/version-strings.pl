# A v-string is the characters of its numbers.
# features: sprintf
my $version = v1.22.333;
printf "%s %d %vd\n", ref \$version, length $version, $version;
print 102.111.111, "\n";

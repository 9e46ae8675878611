# (*ACCEPT) closes the open groups and succeeds.
# features: $1
print join('|', map { $_ // 'undef' } 'abx' =~ /(a(b(*ACCEPT)c)d)(e)/), "\n";

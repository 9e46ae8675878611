# split /^/ is multi-line without /m.
# features: split, anchors
print join('|', map { s/\n/N/r } split /^/, "a\nb\n\nc"), "\n";

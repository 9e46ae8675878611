# Only under /s does . match a newline; \N never does.
# features: /s, classes
print join('|', map { s/\n/N/gr } "ab\ncd" =~ /(.+)/, "ab\ncd" =~ /(.+)/s, "ab\ncd" =~ /(\N+)/s), "\n";

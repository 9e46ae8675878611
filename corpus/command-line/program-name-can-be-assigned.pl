# Assigning to $0 changes it, but not the file that messages name.
# features: $0, warn
$0 = 'renamed';
print "$0\n";
warn 'from the original';
print __FILE__ eq $0 ? "same\n" : "different\n";

# split works by characters.
# features: split
printf "%vx\n", $_ for split /\x{2014}/, "\xe9\x{2014}\x{1f600}\x{2014}b";
print scalar(my @characters = split //, "a\x{1f600}b"), "\n";

# \d, \w, \s, \h, \v and their opposites.
# features: classes
my $text = "a1_ \t\n\x0b-";
printf "%s %vd\n", $_, join '', $text =~ /$_/g for qw(\d \D \w \W \s \S \h \H \v \V \N);

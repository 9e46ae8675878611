# The POSIX classes on ASCII.
# features: classes
my $text = "aF3 _!\t\x7fg";
printf "%-7s %vd\n", $_, join '', $text =~ /[[:$_:]]/g for qw(alpha alnum digit upper lower space blank punct print graph cntrl xdigit word ^alpha);

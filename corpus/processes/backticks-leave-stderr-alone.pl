# Backticks capture only standard output, unless the command redirects.
# features: backticks, $?
my $plain = `echo out; echo error >&2; exit 1`;
print $plain, $? >> 8, "\n", `ls no-such-file 2>&1` =~ /no-such-file/ ? "merged\n" : "lost\n";

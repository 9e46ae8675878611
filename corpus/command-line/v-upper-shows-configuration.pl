# -V:name prints one value from Config, and -v exits before any program runs.
# features: switch:-v
# requires: Config
system $^X, '-V:osname', '-V:ivsize', '-V:nonesuch';
print `$^X -v -e 'print "ran"'` =~ /\(v5\.36\.\d+\).*(?<!ran)\z/s ? "version only\n" : "unexpected\n";

# -CA decodes @ARGV, and -CO encodes standard output.
# features: switch:-C, @ARGV
system $^X, $_, '-le', 'print length $ARGV[0], " ${^UNICODE} ", chr 0xe9', "\xc3\xa9" for '-C0', '-CA', '-CAO', '-C2';

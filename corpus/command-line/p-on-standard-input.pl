# -p filters standard input when there are no files.
# features: switch:-p, s///, $ARGV
# switches: -p
# stdin: one
# stdin: two
s/^/$ARGV $.: /;

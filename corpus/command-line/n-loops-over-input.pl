# `-n` runs the program for each line.
# features: switch:-n
# switches: -n
# stdin: one line

print "$.: ", length, "\n";
END { print "end\n" }

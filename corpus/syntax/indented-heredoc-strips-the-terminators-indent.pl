# <<~ removes the terminator's indentation, and refuses a line with less.
# features: eval
print <<~TEXT;
      deeper
    level

    TEXT
eval "print <<~TEXT;\n a\n  TEXT\n";
print $@;

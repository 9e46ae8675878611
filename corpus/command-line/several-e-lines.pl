# Each `-e` is a line of the program, and `-E` turns on features.
# features: switch:-e, switch:-E

system $^X, '-e', 'print __LINE__;', '-eprint __LINE__, "\n"';
system $^X, '-E', 'say fc "ABC"';

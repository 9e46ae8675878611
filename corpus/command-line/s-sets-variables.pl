# `-s` turns leading switches into variables.
# features: switch:-s

system $^X, '-se', 'print "$flag $name $two_words @ARGV\n"', '--', '-flag', '-name=a=b', '-two-words=2', '--', '-kept';

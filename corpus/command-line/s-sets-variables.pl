# `-s` turns leading switches into variables.
# features: switch:-s

system $^X, '-se', 'print "$flag $name ${q{two-words}} @ARGV\n"', '--', '-flag', '-name=a=b', '-two-words=2', '--', '-kept';

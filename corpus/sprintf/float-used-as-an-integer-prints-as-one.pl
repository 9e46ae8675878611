# A large whole float prints all its digits once an earlier directive has used it as an integer.
# features: sprintf

use warnings;
print sprintf('%1$s %d %1$s', 1e15), "\n";
print sprintf('%e %1$s', 1e15), "\n";
print sprintf('%d %1$s', 1e16), "\n";

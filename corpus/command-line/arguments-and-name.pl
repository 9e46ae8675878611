# Arguments reach `@ARGV` as bytes, and `$0` is the program.
# features: @ARGV, $0, switch:-e

system $^X, '-e', 'printf "%s %vx\n", $0, $_ for @ARGV', '--', '-x', '', "\xff";

# Width and precision count characters.
# features: sprintf
printf "%vx\n", sprintf $_, "\x{1f600}\x{100}b" for '%5s', '%-4s', '%.1s', '%3.2s';

# %c gives a character, whose width perl measures in bytes.
# features: sprintf
printf "%vx\n", sprintf $_->[0], $_->[1] for ['%c', 65], ['%3c', 233], ['%-3c', 0], ['%4c', 0x20ac], ['%.0c', 65];

# %n with nothing to store into dies in the name of the function that was called.
eval { printf '%d%n', 1 };
print $@;
eval { my $text = sprintf '%d%n', 1 };
print $@;

# A read-only value cannot be chomped or chopped.
# features: chomp, chop
eval { chomp for "text\n" };
print $@;
eval { chop for 'text' };
print $@;

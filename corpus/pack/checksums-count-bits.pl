# %32b* counts the bits that are set.
# features: unpack, pack:%, pack:b
print join(' ', map { unpack $_, "\x07\xff\x80" } '%32b*', '%32B*', '%32b4', '%32B4', '%2b*'), "\n";

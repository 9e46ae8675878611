# %ENV keeps strings, and delete and local change what children see.
# features: %ENV, local, delete, backticks
$ENV{LIST} = [];
$ENV{BYTES} = "\xff\xfe";
print ref $ENV{LIST} || 'a string', ' ', unpack('H*', `printf %s "\$BYTES"`), "\n";
{ local $ENV{BYTES} = 'inner'; print `printenv BYTES` }
delete $ENV{BYTES};
print `printenv BYTES` || "unset\n";

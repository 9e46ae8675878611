# A class that comes to a wide literal puts the whole pattern under Unicode rules.
# features: qr//, classes
no warnings;
print "$_\n" for qr/(?[ [\x{1680}] ])/, qr/(?[ [\x{1680}a] ])/, qr/[\x{1e9e}a]/i, qr/[\x{1e9f}a]/i;
# Not so if one of its cases is a byte.
print "$_\n" for qr/[\x{17f}]/i, qr/[\x{178}]/i, qr/[\x{100}]/i, qr/[\x{17f}]/;

# A class that comes to a wide literal puts the whole pattern under Unicode rules.
# features: qr//, classes
no warnings;
print "$_\n" for qr/(?[ [\x{1680}] ])/, qr/(?[ [\x{1680}a] ])/, qr/[\x{1e9e}a]/i, qr/[\x{1e9f}a]/i;

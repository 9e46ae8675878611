# dbmopen ties a hash to a file that outlasts it, and creates none without a mode.
# features: keys, delete
# requires: NDBM_File
dbmopen(my %missing, 'absent', undef) or print "$!\n";
dbmopen my %stock, 'stock', 0644 or die $!;
%stock = (apples => 3, pears => "a\0b", plums => 1);
delete $stock{plums};
dbmclose %stock;
dbmopen %stock, 'stock', undef or die $!;
print join(' ', map { "$_=" . length $stock{$_} } sort keys %stock), "\n";
dbmclose %stock;
unlink glob 'stock.*';

# A string names a handle in the current package, which strict forbids for print and open.
# features: barewords, strict, print {$fh}
my $name = 'LOG';
open $name, '>&', STDOUT or die $!;
print {$name} "by name\n";
print {'main::LOG'} "by full name\n";
close LOG;
eval { use strict; print $name 'refused' };
print $@;

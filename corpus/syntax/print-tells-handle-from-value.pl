# A scalar is print's handle only if a term follows it.
# features: print, print {$fh}
my ($out, $number) = (\*STDOUT, 5);
print $out "scalar\n";
print {$out} "block\n";
print STDOUT ("bareword\n");
print $out -1;
print $number - 1;
print $number x 2, "\n";

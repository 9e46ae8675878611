# A string that starts with "+" has its sign swapped as text, even if it is a number.
my $signed = '+1e3';
print join(' ', -$signed, -'+0', -'+3' & '11', -'-1e3', $signed + 0, -$signed), "\n";

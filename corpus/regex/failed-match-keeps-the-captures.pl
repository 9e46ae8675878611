# Only a successful match changes $1.
# features: $1
'abc' =~ /(b)/;
'abc' =~ /(x)/;
print "$1\n";
'abc' =~ /c/;
print $1 // 'undef', "\n";

# Where ], ^ and - are plain members of a class.
# features: classes, ranges
my $text = 'abz-]^\\5';
print join('', $text =~ /$_/g), "\n" for qw([a-b] [^a-b] []a] [^]a] [a-] [-a] [a^] [\]\\\\] [a\-z] [\d-]), '[0-9a-f]';

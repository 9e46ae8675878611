# The names and operations in warnings about an undefined replacement, file name or printed element.
# features: s///, open, print
use warnings;
my ($nothing, %table);
my $text = 'abc';
$text =~ s/a/$nothing/;
$text =~ s/b/$table{key}/g;
open my $file, '<', $nothing;
print $table{missing};
$table{present} = undef;
print $table{present}, "$text\n";

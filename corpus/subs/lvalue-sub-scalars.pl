# An lvalue sub can be assigned to, incremented and passed on.
# features: substr
use strict;
use warnings;

my $text = 'hello';
sub text : lvalue {$text}
sub first : lvalue { substr $text, 0, 1 }
text = 'world';
first = 'W';
text .= '!';
print "$text\n";

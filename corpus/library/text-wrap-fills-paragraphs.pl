# Text::Wrap breaks at spaces, indents, and splits a word that is too long.
# features: Text::Wrap
# requires: Text::Wrap
use Text::Wrap qw(wrap fill);
$Text::Wrap::columns = 20;
print wrap('* ', '  ', 'The quick brown fox jumps over an incomprehensibilities-laden dog'), "\n";
print fill("\t", '', "one two three four five\n\nsix   seven"), "\n";

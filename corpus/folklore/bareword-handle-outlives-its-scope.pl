# Leaving a scope closes a lexical handle, but not a bareword.
# features: open, barewords, lexicals
use strict;
use warnings;

{
    open BAREWORD, '>', 'bareword' or die $!;
    open my $lexical, '>', 'lexical' or die $!;
    print {$_} "text\n" for \*BAREWORD, $lexical;
}
print "$_: ", -s $_ || 0, "\n" for 'bareword', 'lexical';
print defined fileno BAREWORD ? "open\n" : "closed\n";

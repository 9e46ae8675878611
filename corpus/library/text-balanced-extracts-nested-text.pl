# Text::Balanced takes brackets, quotes, variables and tags from the front of a string.
# features: Text::Balanced
# requires: Text::Balanced
use Text::Balanced qw(extract_bracketed extract_quotelike extract_codeblock extract_variable extract_tagged);
print join('|', map { $_ // '' } @$_[0, 1]), "\n"
    for [extract_bracketed('(a [b] ")") rest', '(["')], [extract_quotelike('s{a}{b}g; rest')],
    [extract_codeblock('{ "}" =~ /}/ } rest')], [extract_variable('$a->{b}[1] rest')], [extract_tagged('<b>x<b>y</b></b> rest')];
extract_bracketed('(a]', '([');
print "$@\n";

# Aliases lead to one canonical name, and an unknown or missing name is an error.
# features: Encode
# requires: Encode
use Encode qw(find_encoding resolve_alias from_to encode is_utf8 _utf8_on);
print join(' ', map { find_encoding($_)->name . '=' . find_encoding($_)->mime_name } qw(Latin-1 utf8 UTF8 utf-8 US-ascii sjis)), "\n";
print resolve_alias('nonesuch') || 'no alias', "\n";
my $word = "\xe9t\xe9";
print from_to($word, 'latin1', 'utf8'), ' ', is_utf8($word) ? 'characters' : 'bytes', "\n";
_utf8_on($word);
print length $word, "\n";
eval { encode($_, 'a') }, print $@ for 'nonesuch', undef;

# I18N::LangTags checks tags and widens them.
# requires: I18N::LangTags
use strict;
use warnings;

use I18N::LangTags qw(is_language_tag implicate_supers locale2language_tag same_language_tag);
print join(' ', implicate_supers(qw(fr-CA en-US)), locale2language_tag('pt_BR.UTF-8'), map { is_language_tag($_) } 'de', 'not a tag'), "\n";

# Unicode::Collate sorts by letter, then accent, then case, and a locale can move letters.
# features: sort
# requires: Unicode::Collate::Locale
use utf8;
use Unicode::Collate::Locale;
binmode STDOUT, ':utf8';
my @words = qw(zebra Äpfel apple Apple côte coté co-op coop chico cubo 丁 한);
for my $options ([], [upper_before_lower => 1, backwards => 2], [variable => 'non-ignorable'], [locale => 'sv'], [locale => 'es__traditional']) {
    print join(' ', Unicode::Collate::Locale->new(@$options)->sort(@words)), "\n";
}
my $collator = Unicode::Collate->new;
print $collator->viewSortKey("a-\x{301}B\0é\x{4e00}\x{20000}\x{378}\x{17000}\x{1b170}\x{18b00}한"), "\n";
$collator->change(level => 1, normalization => undef);
print $collator->eq('résumé', 'RESUME'), ' ', join(',', $collator->index('Die Straße', 'strasse')), ' ', $collator->version, "\n";

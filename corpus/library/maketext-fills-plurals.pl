# Locale::Maketext compiles bracket notation and formats quantities.
use strict;
use warnings;

{ package Words; use parent 'Locale::Maketext'; }
{ package Words::en; our @ISA = 'Words'; our %Lexicon = (_AUTO => 1, found => '[quant,_1,file] in [_2], [numf,_3] bytes'); }
my $words = Words->get_handle('en-GB');
print $words->maketext('found', $_, 'here', 1234567.5), "\n" for 1, 2;

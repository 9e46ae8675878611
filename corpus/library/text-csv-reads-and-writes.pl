# Text::CSV quotes what it must, reads fields across lines and by name, and reports bad input.
# features: Text::CSV
# requires: Text::CSV
use Text::CSV;
my $csv = Text::CSV->new({ binary => 1, eol => "\n" });
open my $file, '+>', 'table.csv' or die $!;
$csv->print($file, $_) for [qw(name note)], ['a,b', qq{say "hi"\nagain}], ['', undef];
seek $file, 0, 0;
print <$file>;
seek $file, 0, 0;
$csv->column_names($csv->getline($file));
while (my $row = $csv->getline_hr($file)) { print "[$row->{name}] [$row->{note}]\n" }
print $csv->parse('a,"b') ? 'parsed' : join(' ', ($csv->error_diag)[0, 1]), "\n";

# One character can match several, but /aa keeps ASCII apart.
# features: /i
print join(' ', map { $_ ? 'yes' : 'no' } map { scalar $_->() }
    sub { "stra\xdfe" =~ /STRASSE/iu }, sub { "stra\xdfe" =~ /STRASSE/i }, sub { 'office' =~ /o\x{fb03}ce/i },
    sub { "\x{212a}" =~ /k/i }, sub { "\x{212a}" =~ /k/iaa }, sub { "\x{3c2}" =~ /\x{3a3}/i }), "\n";

# A qr's code closes over its variables, and has a frame of its own.
# features: qr//
my @patterns = map { my $number = $_; qr/(?{ "$number " . ((caller 0)[3] \/\/ 'top') })/ } 1, 2;
'' =~ $_ and print "$^R\n" for @patterns;

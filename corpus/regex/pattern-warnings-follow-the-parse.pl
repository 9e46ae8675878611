# Which repeats perl takes for empty, and which patterns warn each time that they are used.
# features: quantifiers, qr//

use warnings;
my @patterns = ('(?:a{2,1})*', '(a)(?(1)(?1))*', '(?:(*COMMIT)){2}', 'b(?[ [a] - [a] ])+',
    '(?:(?&none)(?(DEFINE)(?<none>))){2}', '(?=a)*\x{100}', '(?=a)*b');
for my $pattern (@patterns) {
    'a' =~ /$pattern/ for 1, 2;
}
print qr/(?i:ss)\pL/, "\n";

# A pattern warns once of its repeats of nothing, and only of those that every match must pass.
# features: quantifiers
use warnings;
for my $pattern ('(?=a){2}(?=b){2}', 'a|(?=a){2}', '(?!)(?=a){2}', 'a*(?:(?=a)?){0}', '(?:(?:a*){0}){2}', '(\K)(?1)+',
    '[^\w\W]{2}', '(?:(a(?1)?){0})*')
{
    print STDERR "$pattern\n";
    qr/$pattern/;
}
eval { qr/$_/ } or print STDERR $@ for '(?=a){2}(?<=a*)', '(?<=a*)(?=a){2}';

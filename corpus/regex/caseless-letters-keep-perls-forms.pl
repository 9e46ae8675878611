# An unfolded ß repeats as a run, /aa folds nothing into ASCII, and a class of one wide letter's cases is a literal.
# features: m//, classes, /i, qr//
use warnings;
"\xdf\xdf" =~ /(?:(\xdf)?(?(1)))*/i;
print $1 // "unset", "\n";
print "\x{130}" =~ /.(?<=(\x{130}))/iaa ? "match\n" : "no match\n";
print "$_\n" for qr/(?[ [\x{3a3}] ])/i, qr/[\x{416}\x{436}]/, qr/[\x{3a3}\x{3c3}]/;

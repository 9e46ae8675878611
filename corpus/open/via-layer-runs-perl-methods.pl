# A :via layer passes what is read and written through the methods of a class.
# features: open, binmode, close
# requires: PerlIO::via::QuotedPrint
use PerlIO::via::QuotedPrint;
package Upper {
    sub PUSHED { print "pushed for $_[1]\n"; bless [] }
    sub FILL   { my $line = readline $_[1]; defined $line ? uc $line : undef }
    sub POPPED { print "popped\n" }
}
open my $out, '>:via(QuotedPrint)', 'letter' or die $!;
print $out "caf\xe9\nend\n";
close $out;
open my $in, '<:via(Upper)', 'letter' or die $!;
print join(' ', PerlIO::get_layers($in)), "\n", <$in>;
close $in;
open $in, '<:via(Missing)', 'letter' or print "$!\n";

# Under `extra_paired_delimiters`, a quote that opens with one of a mirrored pair ends at the other.
# features: q, use utf8
use utf8;
BEGIN { binmode $_, ':utf8' for STDOUT, STDERR }

print q«plain«, q¡unpaired¡, "\n";
use feature 'extra_paired_delimiters';
print q«outer «inner» \» end», "\n";
no warnings 'experimental::extra_paired_delimiters';
print q»reversed«, qq〈${\ 'wide'}〉, q〉closer〉, "\n";
print 'cat' =~ s「c」「b」r, "\n";
eval 'q«never closed«';
print $@;

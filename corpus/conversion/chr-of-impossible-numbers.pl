# A negative number gives U+FFFD; infinity and huge numbers are errors.
# features: chr
use warnings;
printf "%vx\n", chr for -1, -0.5;
for my $number (9**9**9, ~0) {
    eval { my $character = chr $number };
    print $@;
}

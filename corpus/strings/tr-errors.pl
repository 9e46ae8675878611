# Ranges must ascend, and a constant cannot be changed.
# features: tr
use warnings;
for my $code ('tr/z-a//', 'tr/a-c-e//', 'tr/a/bc/', 'tr/a/b/ for "a"', 'tr/ab/cd/d') {
    local $_ = 'a';
    eval $code;
    print $@;
}

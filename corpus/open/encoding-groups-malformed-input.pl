# A byte that starts no character can take the next ones into its warning.
# features: :encoding()
use warnings;
for my $bytes ("\xff\xff\x80", "\xff\xffa", "\x80\xe2\x82\xac", "\xc3\xa9\x80\x80", "\xe2\x82\xe2\x82") {
    open my $in, '<:encoding(UTF-8)', \"$bytes." or die $!;
    printf "%vx\n", scalar <$in>;
}

# ++ carries within letters and digits, and treats anything else as a number.
use warnings;
for my $start (qw(a z Az zZ9 a9 Zz 99 a-b 1a), '') {
    my $text = $start;
    $text++;
    print "$start $text\n";
}
my $word = 'abc';
print --$word, "\n";

# Text is cut to an integer as it is written, even where a float would round it up.
# features: int
for my $written ('1.99999999999999999', '1080798060.9999999', ' 2.99999999999999999 ') {
    for my $use ('$x | 0', '$x & 1', 'sprintf "%d", $x', '(10 .. 20)[$x]', 'int $x', 'ord chr $x') {
        print "$written, $use: ", eval qq{my \$x = "$written"; scalar($use)} // 'undef', "\n";
    }
}

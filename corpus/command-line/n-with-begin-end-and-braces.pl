# Under -n, BEGIN and END run once, and an unbalanced brace ends the loop early.
# features: switch:-n, END, $.
open my $out, '>', 'numbers' or die $!;
print $out "1\n2\n3\n";
close $out;
system $^X, '-lne', $_, 'numbers' for 'BEGIN { $sum = 10 } $sum += $_; END { print $sum }', '$last = $_ }{ print "$. $last"', 'next LINE if /2/; print';

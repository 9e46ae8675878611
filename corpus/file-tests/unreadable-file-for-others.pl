# Without its read and write bits, a file fails those tests for its owner.
# features: -r, -w, -R, -W, -T, chmod
# requires: not-root
open my $out, '>', 'secret' or die $!;
chmod 0, 'secret';
print join('', map { $_ + 0 } -r 'secret', -w _, -R _, -W _), ' ', -T 'secret' // "$!", "\n";
chmod 0600, 'secret';

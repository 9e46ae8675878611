# A new file is its maker's, and is executable only once some execute bit is set.
# features: -o, -O, -x, -X, -r, -R, -w, -W
open my $out, '>', 'tool' or die $!;
for my $mode (0600, 0700) {
    chmod $mode, 'tool';
    print join('', map { $_ + 0 } -o 'tool', -O _, -r _, -R _, -w _, -W _, -x _, -X _), "\n";
}

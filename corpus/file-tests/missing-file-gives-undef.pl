# Every test gives undef for a missing file, but an empty string for a plain no.
# features: -e, -f, -d, -z, -s, -M, -T, on names, $!
open my $out, '>', 'empty' or die $!;
for my $name ('missing', 'empty') {
    print join(' ', map { !defined ? 'undef' : $_ eq '' ? 'no' : $_ } -e $name, -f $name, -d $name, -z $name, -s $name, -l $name, -T $name, -B $name), "\n";
}
print -M 'missing' // "$!", "\n";

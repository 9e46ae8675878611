# Root may read and write any file, but execute only one that has an execute bit.
# features: -r, -w, -x, chmod
# requires: root
open my $out, '>', 'secret' or die $!;
chmod 0, 'secret';
print join('', map { $_ + 0 } -r 'secret', -w _, -x _), "\n";

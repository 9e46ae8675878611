# A test on a handle looks at the open file, whatever has happened to its name.
# features: handles and _, -f, -s, -d, -p, -c
open my $file, '>', 'data' or die $!;
syswrite $file, 'abcd';
unlink 'data';
opendir my $folder, '.' or die $!;
pipe my $reader, my $writer or die $!;
open NULL, '<', '/dev/null' or die $!;
print join(' ', -f $file, -s $file, -d $folder, -p $reader, -c NULL, -b NULL || 'not block', -f *$file{IO}), "\n";

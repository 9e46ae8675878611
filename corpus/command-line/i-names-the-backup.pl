# A star in the -i extension stands for the file's name, and the edit keeps the permissions.
# features: switch:-i, switch:-p, chmod
open my $out, '>', 'notes' or die $!;
print $out "old\n";
close $out;
chmod 0640, 'notes';
mkdir 'saved';
system $^X, '-pisaved/*.1', '-e', 's/old/new/', 'notes', 'saved';
printf "%o\n", (stat 'notes')[2];
@ARGV = ('notes', 'saved/notes.1');
print <>;

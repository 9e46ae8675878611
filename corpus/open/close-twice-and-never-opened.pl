# close gives false for a handle that is closed already or was never open.
# features: close, closed and never-opened handles, $!
open my $file, '>', 'data' or die $!;
print join(' ', map { $_ ? 'true' : "false($!)" } close $file, close $file, close NEVER), "\n";

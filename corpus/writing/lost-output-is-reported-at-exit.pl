# Output that cannot be flushed at the end is reported, and changes the exit status.
# features: close, exit, lexicals
system qq{'$^X' -e 'print 1' > /dev/full};
print $? >> 8, "\n";
{ open my $full, '>', '/dev/full' or die $!; print $full 'nor this' }

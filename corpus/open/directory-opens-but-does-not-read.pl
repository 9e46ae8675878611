# A directory can be opened for reading but not read, and not opened for writing.
# features: open, <, >, $!, readline
mkdir 'folder';
print open(my $in, '<', 'folder') ? "opened\n" : "$!\n";
print readline($in) // "$!", "\n";
print close $in ? "closed\n" : "close: $!\n";
print open(my $out, '>', 'folder') ? "opened\n" : "$!\n";

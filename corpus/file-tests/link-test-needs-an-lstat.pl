# -l _ is an error unless the last call was lstat.
# features: -l, handles and _, lstat, symlink
symlink '.', 'here';
lstat 'here';
print -l _, ' ', -d _ || 'not followed', "\n";
-d 'here';
eval { -l _ };
print $@;

# -u, -g and -k follow the set-id and sticky bits.
# features: -u, -g, -k, chmod
mkdir 'folder';
for my $mode (0755, 04755, 02755, 01755) {
    chmod $mode, 'folder';
    printf "%04o %d%d%d\n", $mode, -u 'folder', -g _, -k _;
}
chmod 0755, 'folder';

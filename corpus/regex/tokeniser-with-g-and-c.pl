# \G anchors at pos, and /c keeps pos when a match fails.
# features: /g, pos
$_ = 'width = 12.5 * (x1 + 3) ?';
while (1) {
    /\G\s+/gc and next;
    /\G(\d+(?:\.\d+)?)/gc and print("number $1\n"), next;
    /\G([a-z]\w*)/gc and print("name $1\n"), next;
    /\G([-+*=()])/gc and print("symbol $1\n"), next;
    last;
}
print 'stopped at ', pos, "\n";

# Each key of a large hash stays bytes or characters, as it was last stored, through deletions.
# features: keys, each, delete
my %words;
sub upgraded { utf8::upgrade(my $text = shift); $text }
$words{ $_ % 3 ? "k$_" : upgraded("k$_") }++ for 1 .. 60;
delete $words{"k$_"} for 1 .. 45;
$words{$_}++ for upgraded('k47'), 'k48', 'new', upgraded('newer');
print join(' ', map { $_ . (utf8::is_utf8($_) ? '+' : '') } sort keys %words), "\n";
my $count = 0;
while (my $key = each %words) { $count += utf8::is_utf8($key) }
my %copy = %words;
print "$count ", scalar(grep { utf8::is_utf8($_) } keys %copy), "\n";

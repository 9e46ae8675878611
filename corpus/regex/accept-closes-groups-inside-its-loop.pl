# (*ACCEPT) closes the groups round it, as far as the nearest loop of varying turns.
# features: m//
for my $pattern (qr/((a(*ACCEPT)b)+)/, qr/((a(*ACCEPT))+)/, qr/(?!((?>a(*ACCEPT))x))a/, qr/(a)((?1)?(*ACCEPT))/) {
    print join(' ', map { $_ // 'undef' } 'abc' =~ $pattern), "\n";
}

# The four normal forms, their quick checks, and the facts about single characters.
# features: Unicode::Normalize
# requires: Unicode::Normalize
use Unicode::Normalize ':all';
for my $text ("\x{e9}", "e\x{301}\x{323}", "\x{fb01}\x{212b}", "\x{d55c}", "\x{1e030}") {
    printf "%vx %vx %vx %vx %vx %s\n", NFC($text), NFD($text), NFKC($text), NFKD($text), FCC($text),
        join ',', map { $_ // 'maybe' } checkNFC($text), checkNFD($text), checkFCD($text);
}
printf "%d %x %vx %d%d%d\n", getCombinClass(0x301), getComposite(0x65, 0x301), getCanon(0x212b), isSingleton(0x212b), isExclusion(0x958), isNonStDecomp(0x344);

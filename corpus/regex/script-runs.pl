# A script run refuses a word that mixes alphabets.
# features: classes
print join(' ', map { /^(*sr:\w+)$/ ? 'one' : 'mixed' } 'paypal', "p\x{430}ypal", "1\x{663}"), "\n";

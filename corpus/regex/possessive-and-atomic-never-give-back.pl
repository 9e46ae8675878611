# ++ and (?>…) keep what they took.
# features: quantifiers
print join(' ', map { 'aaab' =~ $_ ? 'yes' : 'no' } qr/a++a/, qr/a++b/, qr/(?>a*)ab/, qr/(?>a|aa)ab/, qr/^(?>a|aaa)b/, qr/a{1,2}+ab/), "\n";

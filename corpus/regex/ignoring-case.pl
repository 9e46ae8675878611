# /i applies to literals, classes and back-references, and can be switched inside.
# features: /i
print join(' ', map { 'HeLLo' =~ $_ ? 'yes' : 'no' } qr/hello/i, qr/^[a-z]+$/i, qr/[^h]ello/i, qr/H(?i)ELLO/, qr/(?i:h)ELLO/, qr/h(?-i)eLLo/i), "\n";

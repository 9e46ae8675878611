# Whether a group that closed on a path that failed stays set depends on the kind of repeat.
# features: quantifiers
sub offsets { print $_[0] =~ $_[1] ? join(' ', map { $_ // '-' } @-, 'to', @+) : 'no', "\n" }
offsets('a', $_) for qr/(?!(a?) )a/, qr/(?!(a?)\s)a/, qr/(?!(?:(a)\1){1})a/;
offsets('aaaaa', qr/(?:(?:([ab])\1){1}|a)*/);
offsets('abab', qr/(?:(a){1}b)*ab/);
offsets('aaabbaa', qr/(?:(?:([ab])\1)*a)*(<(?R)>)?/);
offsets('a', $_) for qr/(?!(a|b)a)a/, qr/(?!(a|\d)a)a/, qr/(?!(a?)(?i:ss))a/;
print 'a' =~ /(?:a\K)? |/ ? $& // 'undef' : 'no', "\n";

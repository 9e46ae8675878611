# A verb shows which starts perl rules out, by a start class, by the end of the string or by its cache of failures.
# features: m//
sub try { print $_[0] =~ $_[1] ? "$-[0] to $+[0]\n" : "no match\n" }
try("\x{660}-",      qr/(*COMMIT)[^\ba b\w]/);
try("\x{660}\na",    qr/[[:^print:]]?(*COMMIT)a/);
try('aaaaa',         qr/a?(?:(*COMMIT)a*a){1}$/);
try('aaaaa',         qr/(?:(*COMMIT)a*a){1}$/);
try("\n\n\n\x{17f}", qr/a|(?:(*PRUNE)\R)*? |/);

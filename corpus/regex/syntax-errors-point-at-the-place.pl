# A bad pattern's message marks where perl noticed.
# features: m//
eval { qr/$_/ }, print $@ for '(a', 'a)', '[a', '(?z)', '(?<1a>x)', 'a\\', '(*NONE)', '(?(x)a)', '\N{', '(?P<n';

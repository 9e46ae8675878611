# PERL5OPT adds switches to every run, but only some are allowed there.
# features: switch:-w, switch:-M, %ENV
for my $options ('-w -MList::Util=sum', '-n') {
    local $ENV{PERL5OPT} = $options;
    system $^X, '-le', 'print $^W, sum(1, 2)';
}

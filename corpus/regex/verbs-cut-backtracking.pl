# PRUNE, SKIP and COMMIT give up on more and more of the search.
# features: m//
for my $verb ('', '(*PRUNE)', '(*SKIP)', '(*COMMIT)') {
    use re 'eval';
    our @tried = ();
    'aabaab' =~ /a+b?$verb(?{ push @tried, $& })(*FAIL)/;
    print "@tried\n";
}

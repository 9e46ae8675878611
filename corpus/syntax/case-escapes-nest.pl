# \U, \L and \Q last until \E, and \u or \l goes outside them.
# features: uc, lc, ucfirst, lcfirst, quotemeta
my $word = 'mIxed.case';
print "\U$word\E $word \L\u$word\E \u\L$word\E \Q$word\U$word\E.\E. \Ua\Lb\Ec \l\U$word\n";

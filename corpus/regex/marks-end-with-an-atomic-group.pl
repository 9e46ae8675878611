# (*SKIP:name) does not see a mark that was set in an atomic group which has ended.
# features: m//
print 'aab' =~ $_ ? "@-\n" : "no\n" for qr/(?>a(*:m))a(*SKIP:m)x|./, qr/(?:a(*:m))a(*SKIP:m)x|./;

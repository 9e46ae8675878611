# /x ignores space and comments, except escaped or in a class; /xx ignores it there too.
# features: /x
print '12 #3' =~ / (\d+)   # the count
                   \  \#   # an escaped space and hash
                   (\d) /x, "\n";
print join(' ', map { ' ' =~ $_ ? 'yes' : 'no' } qr/[a b]/x, qr/[a b]/xx), ' ', 'ab' =~ /(a(?#note)b)/, "\n";

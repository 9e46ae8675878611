# Backtracking into (*SKIP) sets the next start, even after (*COMMIT).
# features: m//
print 'aa' =~ $_ ? "@-\n" : "no\n" for qr/(??{""})a(*COMMIT)(*SKIP)(?=$)/, qr/(??{""})a(*COMMIT)(?=$)/;

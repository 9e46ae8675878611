# A capture can be the subject of the next match.
# features: m//, $1
'key=some value' =~ /=(.*)/;
print "$1 $2\n" if $1 =~ /(\w+) (\w+)/;

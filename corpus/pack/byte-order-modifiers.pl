# < and > force the byte order.
# features: pack, unpack, pack:<, pack:>, pack:s, pack:l, pack:q, pack:d
print "$_ ", unpack('H*', pack $_, 258), "\n" for qw(s< s> l< l> q< q> l!> l>! f< f> d< d> j> I>);

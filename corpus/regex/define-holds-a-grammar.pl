# Groups under DEFINE only run when they are called.
# features: /x
my $list = qr/^(?&value)$ (?(DEFINE) (?<value> \d+ | \[ (?: (?&value) (?: , (?&value) )* )? \] ) )/x;
print join(' ', map { $_ =~ $list ? 'yes' : 'no' } '[1,[2,[]],3]', '[1,]', '7'), "\n";

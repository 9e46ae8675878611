# `use re '/flags'` adds flags to every pattern in its scope.
# features: /i, /x
{
    use re '/ix';
    print qr/a b/, ' ', 'AB' =~ /a b/ ? "yes\n" : "no\n";
}
print qr/a b/, "\n";

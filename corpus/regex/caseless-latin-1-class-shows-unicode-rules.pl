# A caseless class that lists a Latin-1 letter depends on the rules, so a later property makes qr// show a u.
# features: classes, /i, qr//
print "$_\n" for qr/[\D\xe9]\pL/i, qr/[\xe9\xc9]\pL/i, qr/[\D\xff]\pL/i, qr/[\x80-\xff\w]\pL/i, qr/[\x80-\xff\d]\pL/i;

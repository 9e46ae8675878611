# `local $ENV{NAME}` empties a variable that exists, but does not add one that does not.
# features: %ENV
$ENV{OLD} = 'value';
delete $ENV{NEW};
{
    local ($ENV{OLD}, $ENV{NEW});
    print exists $ENV{NEW} ? 'exists ' : 'missing ', `echo "[\${OLD-unset}] [\${NEW-unset}]"`;
    $ENV{NEW} = 'now';
    print `echo \$NEW`;
}
print `echo "[\${OLD-unset}] [\${NEW-unset}]"`;

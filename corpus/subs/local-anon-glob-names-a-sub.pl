# Assigning a name to *__ANON__ changes what caller says of anonymous subs, until the scope ends.
sub who { (caller 1)[3] }
my $named = sub { local *__ANON__ = 'handler'; who() };
print $named->(), ' ', sub { who() }->(), "\n";

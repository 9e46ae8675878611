# local *FH gives each call its own handle, which can be returned.
# features: globs, local, handles kept in hashes and passed to subs
sub reader { local *FH; open FH, '<', \$_[0] or die $!; return *FH }
my ($letters, $digits) = (reader("a\nb\n"), reader("1\n2\n"));
print scalar <$letters>, scalar <$digits>, scalar readline $letters;
print defined fileno FH ? "leaked\n" : "private\n";

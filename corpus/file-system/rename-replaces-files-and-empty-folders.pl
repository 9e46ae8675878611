# rename replaces a file or an empty directory, but not across kinds.
# features: rename, mkdir, $!
mkdir $_ for qw(empty full source);
open my $out, '>', $_ or die $! for qw(file other full/item);
for (['file', 'other'], ['source', 'empty'], ['empty', 'full'], ['other', 'full'], ['full', 'other'], ['full', 'full/inside'], ['other', 'other']) {
    print "@$_: ", rename($$_[0], $$_[1]) ? 'done' : $!, "\n";
}

# Maxdepth, Maxrecurse, Pair, Pad, Trailingcomma, Varname and a Sortkeys sub each change the dump.
# features: Data::Dumper
# requires: Data::Dumper
use Data::Dumper;
my $data = { a => [1, [2]], b => sub { 1 }, c => 3 };
print Data::Dumper->new([$data])->Sortkeys(1)->Maxdepth(2)->Dump =~ s/0x\w+/ADDRESS/r;
print Data::Dumper->new([$data])->Sortkeys(sub { [qw(c b)] })->Pair(': ')->Pad('# ')->Trailingcomma(1)->Varname('item')->Dump;
eval { Data::Dumper->new([$data])->Maxrecurse(2)->Dump };
print $@ =~ s/ at .*//sr, "\n";

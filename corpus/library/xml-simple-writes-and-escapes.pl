# XMLout nests, folds and escapes, and what it writes can be read back.
# features: XML::Simple
# requires: XML::Simple
use XML::Simple;
my $data = { title => 'Q&A <"1">', item => { a => { price => 1 }, b => { price => 2 } }, tag => ['x', 'y'] };
print XMLout($data, RootName => 'shop', XMLDecl => 1), XMLout($data, NoAttr => 1);
print XMLin(XMLout($data))->{title}, "\n";

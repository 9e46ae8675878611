# Each parser says where a document goes wrong.
# features: XML::Simple, die
# requires: XML::Simple
use XML::Simple;
use XML::SAX;
for my $parser (sort grep { /Expat|::Parser/ } map { $_->{Name} } @{ XML::SAX->parsers }) {
    local $XML::Simple::PREFERRED_PARSER = $parser;
    eval { XMLin($_) }, print "$parser: $@\n" for "<a>\n  <b></a>", '<a b=1/>', 'missing.xml';
}

# XML::Parser calls a handler for each event, resolves namespaces, and lets a handler die.
# features: XML::Simple
# requires: XML::Parser
use XML::Parser;
my %handlers = map { my $event = $_; $event => sub { my $expat = shift; print join('|', $event, $expat->depth, map { $_ // '-' } @_), "\n" } }
    qw(XMLDecl Doctype Element Attlist Entity Start End Char Proc Comment CdataStart);
XML::Parser->new(Handlers => \%handlers)->parse(<<'END');
<?xml version="1.0" standalone="yes"?>
<!DOCTYPE a [<!ELEMENT a (#PCDATA|b)*><!ATTLIST a n (x|y) #FIXED "x"><!ENTITY e "v">]>
<a><?go now?><!--c--><b k="v">&e;<![CDATA[]]></b></a>
END
XML::Parser->new(Namespaces => 1, Handlers => { Start => sub { print $_[0]->namespace($_[1]) // 'none', " $_[1]\n" } })->parse('<a><p:b xmlns:p="urn:p"/></a>');
eval { XML::Parser->new(Handlers => { End => sub { die "stopped at $_[1]\n" } })->parse('<a><b/></a>') };
print $@;
eval { XML::Parser->new(ErrorContext => 1)->parse("<a>\n<b>\n</c>\n</a>") };
print $@;

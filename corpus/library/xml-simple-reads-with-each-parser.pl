# XMLin gives the same structure from a string, a file and a handle, whichever parser is under it.
# features: XML::Simple
# requires: XML::Simple
use XML::SAX;
use XML::Simple;
use Data::Dumper;
($Data::Dumper::Sortkeys, $Data::Dumper::Indent) = (1, 1);
my $xml = <<'END';
<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE config [<!ENTITY owner "Ann"> <!ELEMENT config (server+, x:note?)> <!ATTLIST server os CDATA "any">]>
<config xmlns:x="urn:extra" debug="1"><!-- ignored -->
  <server name="alpha" os="linux"><address>10.0.0.1</address><address>10.0.0.2</address></server>
  <server name="beta" os="bsd"><address/></server>
  <x:note x:lang="fr">caf&#233; &amp; <![CDATA[<tea>]]> for &owner;</x:note>
</config>
END
open my $file, '+>', 'config.xml' or die $!;
print $file $xml;
my %dumps;
for my $parser (undef, map { $_->{Name} } grep { $_->{Name} =~ /Expat|::Parser/ } @{ XML::SAX->parsers }) {
    local $XML::Simple::PREFERRED_PARSER = $parser;
    seek $file, 0, 0;
    $dumps{ Dumper XMLin($_, ForceArray => ['address']) }++ for $xml, './config.xml', $file;
}
print sort keys %dumps;

# HTML::Parser cuts a document into the same events however it is split into chunks, and its subclasses work.
# requires: HTML::Parser
use strict;
use warnings;
use HTML::Parser;
use HTML::Entities;
use HTML::LinkExtor;
use HTML::TokeParser;

my $html = <<'END';
<!DOCTYPE html><?xml-stylesheet x?>
<TITLE>Fish &amp; chips</TITLE><!-- a <b> comment -->
<script>if (a < b) { c = "&amp;" }</script>
<p Class=menu hidden title='1 &lt; 2'>Caf&eacute; &#65;&#x42; a < b<br/>
<a href="/cod?a=1&amp;b=2">cod</a> <img src=hake.png></p>
END

sub show { ref $_[0] eq 'HASH' ? join ',', map "$_=$_[0]{$_}", sort keys %{ $_[0] } : encode_entities($_[0] // '-', '^ -~') }

sub events {
    my ($size, %options) = @_;
    my @events;
    my $handler = [ sub { push @events, join '|', map show($_), @_ }, 'event, tagname, attr, dtext, line, column, offset' ];
    my $parser  = HTML::Parser->new(api_version => 3, unbroken_text => 1, default_h => $handler, %options);
    $parser->parse($_) for unpack "(a$size)*", $html;
    $parser->eof;
    return join "\n", @events, '';
}

print events(1000);
print "chunks of $_: ", (events($_) eq events(1000) ? 'same' : 'different'), "\n" for 1, 7;
print events(1000, xml_mode => 1, report_tags => [qw(br TITLE)], ignore_elements => ['script']);

my $links = HTML::LinkExtor->new;
$links->parse($html)->eof;
print "@$_\n" for $links->links;

my $tokens = HTML::TokeParser->new(\$html);
print $tokens->get_tag('title')->[0], ': ', $tokens->get_trimmed_text, "\n";

printf "%vd\n", decode_entities('&euro;&#150;&nosuch;&lt');

# Pod::Simple::XHTML escapes text and links sections.
# requires: Pod::Simple::XHTML
use strict;
use warnings;

use Pod::Simple::XHTML;
my $parser = Pod::Simple::XHTML->new;
$parser->$_('') for qw(html_header html_footer);
$parser->output_string(\my $html);
$parser->parse_string_document("=head1 A & B\n\nC<< a < b >> and L</A & B>.\n\n  verbatim <\n");
print $html;

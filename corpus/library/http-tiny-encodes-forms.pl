# HTTP::Tiny encodes form data and refuses a bad address without connecting.
# requires: HTTP::Tiny
use strict;
use warnings;

use HTTP::Tiny;
my $client = HTTP::Tiny->new;
print $client->www_form_urlencode({ q => "a b&\x{e9}", list => [ 1, 2 ] }), "\n";
my $response = $client->get('no scheme');
print "$response->{status} $response->{content}";

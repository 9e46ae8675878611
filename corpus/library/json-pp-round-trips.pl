# JSON::PP keeps numbers apart from strings, escapes what it must, and says where input is wrong.
# features: JSON::PP
# requires: JSON::PP
use JSON::PP;
my $json = JSON::PP->new->canonical->ascii;
my $data = $json->decode('{"n":[1,-2.5,1e3,12345678901234567890123],"s":["1","\u00e9\ud83d\ude00\n"],"t":true,"z":null}');
print $json->encode($data), "\n", $json->pretty->encode({ sum => 1 + 2, text => 1 . 2, empty => [], no => \0 });
eval { decode_json('{"a":1,}') };
print $@;

# Base64 and quoted-printable fold at 76 columns, and decoding skips what does not belong.
# features: MIME::Base64
# requires: MIME::Base64
use MIME::Base64 qw(encode_base64 decode_base64 encode_base64url);
use MIME::QuotedPrint;
print encode_base64('x' x 58), encode_base64('ab', ''), encode_base64(''), encode_base64url("\xff\xfe"), "\n";
print decode_base64("YW *J\njZA==ignored"), "\n";
print encode_qp($_), "|\n" for "caf\xe9 = \t\nend ", 'y' x 76 . "\n", 'y' x 77 . "\n", 'y' x 74 . "\xe9z", 'y' x 73 . "\xe9\n", 'y' x 76;
print encode_qp("a\r\nb\n", "\r\n", 1), decode_qp("a=3D=\r\nb  \n=zz= \nc "), "|\n";

# Digest loads an algorithm by name, and Digest::file hashes a file.
# requires: Digest
use strict;
use warnings;

use Digest;
use Digest::file 'digest_file_base64';
open my $out, '>', 'data' or die $!;
print $out 'abc';
close $out;
print Digest->new($_)->add('abc')->b64digest, ' ', digest_file_base64('data', $_), "\n" for qw(MD5 SHA-256);

# Encode's MIME-Header encodings fold and decode words.
# requires: Encode
use strict;
use warnings;

use Encode qw(encode decode);
print encode($_, "Gr\x{fc}\x{df}e \x{263a}"), "\n" for qw(MIME-B MIME-Q);
printf "%vx\n", decode('MIME-Header', '=?iso-8859-1?Q?caf=E9?= =?utf-8?B?4pi6?=');

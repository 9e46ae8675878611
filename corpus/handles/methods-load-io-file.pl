# A method call on a handle loads IO::File.
# features: lexicals, $|
# requires: IO::File
use strict;
use warnings;

open my $fh, '+>', 'file' or die $!;
$fh->autoflush(1);
$fh->print("one\ntwo\n");
print -s 'file', "\n";
$fh->seek(0, 0);
$fh->ungetc(ord '>');
print $fh->getline, $fh->input_line_number, "\n";

# IO::File objects open, read, push back, report their position and close.
# features: lexicals, getc, seek, bless
# requires: IO::File
use IO::File;
my $file = IO::File->new('data', 'w+') or die $!;
$file->printf("%s\n", $_) for qw(one two);
$file->seek(0, SEEK_SET);
$file->ungetc(ord uc $file->getc);
my $position = $file->getline && $file->getpos;
print $file->getlines, $file->input_line_number, "\n";
$file->setpos($position);
print $file->tell, ' ', $file->opened, ' ', $file->close, ' ', IO::File->new('missing') // "$!", "\n";

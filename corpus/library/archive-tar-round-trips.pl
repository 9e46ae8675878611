# Archive::Tar writes an archive and reads it back.
# requires: Archive::Tar
use strict;
use warnings;

use Archive::Tar;
my $archive = Archive::Tar->new;
$archive->add_data($_, "in $_", { mtime => 0, uid => 0, gid => 0, uname => '', gname => '' }) for 'a.txt', 'deep/' x 30 . 'b';
$archive->write('all.tar');
print length $_->full_path, ' ', $_->size, "\n" for Archive::Tar->new('all.tar')->get_files;

# File::stat and Fcntl's macros name the parts of a status.
# features: stat, Fcntl
# requires: File::stat
use File::stat;
use Fcntl ':mode';
mkdir 'folder';
chmod 0750, 'folder';
my $status = stat 'folder';
printf "%o %d %d %s\n", S_IMODE($status->mode), S_ISDIR($status->mode), $status->mode & S_IWGRP, -d $status ? 'directory' : 'other';

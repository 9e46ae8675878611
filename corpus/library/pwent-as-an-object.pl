# User::pwent and User::grent give accounts as objects.
# requires: User::pwent
use strict;
use warnings;

use User::pwent;
use User::grent;
print getpwuid(0)->name, ' ', getpwnam('root')->uid, ' ', getgrgid(0)->gid, "\n";

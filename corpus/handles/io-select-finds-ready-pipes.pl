# IO::Select gives the handles that have something to read, or have ended.
# features: four-argument select, pipe, syswrite
# requires: IO::Select
use IO::Select;
my (@readers, @writers);
pipe $readers[$_], $writers[$_] or die $! for 0 .. 2;
my $set = IO::Select->new(@readers);
print scalar(() = $set->can_read(0)), "\n";
syswrite $writers[1], 'x';
close $writers[2];
print join(' ', map { fileno($_) - fileno $readers[0] } $set->can_read(5)), "\n";

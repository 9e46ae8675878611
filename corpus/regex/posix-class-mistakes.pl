# A POSIX class needs outer brackets and a real name.
# features: classes
use warnings;
eval { qr/$_/ }, print $@ for '[:alpha:]', '[[:letter:]]', '[[=a=]]', '[[:alpha]]';

# After chdir, relative names and children start from the new directory; with no argument it goes home.
# features: chdir, %ENV, backticks
# requires: Cwd
use Cwd qw(getcwd abs_path);
my $start = getcwd;
mkdir 'inner';
chdir 'inner' or die $!;
print `pwd` =~ s/\Q$start//r, abs_path('..') eq $start ? "back\n" : "lost\n";
chdir 'missing' or print "$!\n";
$ENV{HOME} = $start;
chdir;
print getcwd eq $start ? "home\n" : "away\n";

# File::Path makes and removes trees, File::Find walks them, and File::Temp cleans up after itself.
# features: mkdir, rmdir, opendir
# requires: File::Temp
use File::Find;
use File::Path qw(make_path remove_tree);
use File::Spec;
use File::Temp;
print join(' ', make_path('tree/a/b', 'tree/c')), "\n";
my $temporary = File::Temp->new(DIR => 'tree/c', SUFFIX => '.tmp');
find({ preprocess => sub { sort @_ }, wanted => sub { print $File::Find::name =~ s/\w+\.tmp/TEMP/r, "\n" } }, 'tree');
undef $temporary;
print remove_tree('tree'), ' ', File::Spec->abs2rel('/a/b/c', '/a/d'), "\n";

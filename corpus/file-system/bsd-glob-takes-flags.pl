# bsd_glob keeps spaces in its pattern, and has flags for marks, case and unmatched patterns.
# features: glob
# requires: File::Glob
use File::Glob ':bsd_glob';
mkdir 'My Folder';
print join('|', bsd_glob('My *', GLOB_MARK), bsd_glob('my*', GLOB_NOCASE), bsd_glob('x*', GLOB_NOCHECK), bsd_glob('x*')), "\n";

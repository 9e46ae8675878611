# A link may point at nothing or at itself, which only lstat and readlink can then see.
# features: symlink, readlink, lstat, -l, -e
symlink 'nowhere', 'dangling';
symlink 'loop', 'loop';
print join(' ', readlink, -l, -e || "$!", (lstat)[7]), "\n" for 'dangling', 'loop';
print readlink('.') // "$!", ' ', symlink('x', 'loop'), "\n";

# Braces and plain words expand without any files, while wildcards need a match.
# features: glob
print join('|', glob '{a,b}{1,2} plain *.none "two words" {}'), "\n";

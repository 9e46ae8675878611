# A short replacement repeats its last character, unless /d deletes the rest.
# features: tr
print join(' ', 'abcde' =~ tr/a-d/XY/r, 'abcde' =~ tr/a-d/XY/dr, 'abcde' =~ tr/a-d//dr, 'aaa' =~ tr/aa/XY/r), "\n";

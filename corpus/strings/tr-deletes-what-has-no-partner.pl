# /d deletes the characters that have no replacement.
# features: tr
print 'abcdef' =~ tr/a-d/AB/dr, ' ', 'a1b2' =~ tr/0-9//dr, ' ', 'a1b2' =~ tr/0-9//cdr, "\n";

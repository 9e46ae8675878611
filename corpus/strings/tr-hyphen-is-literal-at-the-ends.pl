# A hyphen is literal first, last or after a backslash.
# features: tr
print 'a-bc' =~ tr/-a/_A/r, ' ', 'a-bc' =~ tr/a-/A_/r, ' ', 'a-bc' =~ tr/a\-c/123/r, "\n";

# A character that is listed twice takes its first replacement.
# features: tr
print 'aabb' =~ tr/aba/xyz/r, "\n";

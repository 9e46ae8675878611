# If the code of a replacement dies, the string stays as it was.
# features: /e, s///
my $text = '1 2 0 4';
eval { $text =~ s/(\d)/12 \/ $1/ge };
print "$text: $@";

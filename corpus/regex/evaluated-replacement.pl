# Under /e the replacement is code, and each further e evaluates again.
# features: /e, s///
my $rate = 3;
print '2 and 5' =~ s/(\d)/$1 * $rate/ger, "\n";
print 'is $rate' =~ s/(\$\w+)/$1/eer, "\n";
print 'ab' =~ s{(\w)}{ my $letter = $1; $letter =~ s/a/A/; "$letter." }ger, "\n";

# \K in a substitution spares what came before it.
# features: s///, /g
(my $text = 'a=1, b=22') =~ s/\w=\K\d+/<$&>/g;
print "$text\n";

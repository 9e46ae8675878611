# Names added to @ARGV during the loop are read too.
# features: <>, @ARGV, $ARGV, push
for (['index', "part\n"], ['part', "text\n"]) { open my $out, '>', $$_[0] or die $!; print $out $$_[1] }
@ARGV = 'index';
while (<>) { chomp; push @ARGV, $_ if -e; print "$ARGV: $_ (", scalar @ARGV, " left)\n" }

# <<>> opens only files, whatever their names look like.
# features: <>, $ARGV, @ARGV
open my $out, '>', 'echo piped |' or die $!;
print $out "from the file\n";
close $out;
@ARGV = ('echo piped |', '-');
print "$ARGV: $_" while <<>>;

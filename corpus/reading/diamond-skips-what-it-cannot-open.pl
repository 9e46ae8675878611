# <> warns of a file that it cannot open, reads - as standard input, and runs a name that ends in a pipe.
# features: <>, $ARGV, @ARGV
# stdin: typed
@ARGV = ('missing', '-', 'echo piped |');
print "$ARGV: $_" while <>;

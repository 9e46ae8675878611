# A handle that is tied to its own glob is destroyed when the last outside reference goes.
use Symbol;
sub Self::TIEHANDLE { bless $_[1], $_[0] }
sub Self::PRINT     { print STDOUT "printed $_[1]\n" }
sub Self::DESTROY   { print "destroyed\n" }
{
    my $handle = gensym;
    tie *$handle, 'Self', $handle;
    print $handle 'text';
}
print "after\n";

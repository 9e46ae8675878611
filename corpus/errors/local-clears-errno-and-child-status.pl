# local without a value clears $! and $? until the scope ends, which an alias of them shows too.
sub message { local $!; "[$_[0]]" }
($!, $?) = (2, 256);
{
    local ($!, $?);
    print 0 + $!, " $?\n";
}
print 0 + $!, " $?\n";
print message("$!"), message($!), "\n";

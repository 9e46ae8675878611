# use builtin names its functions only in the enclosing scope.
# features: eval
no warnings;
{
    use builtin qw(trim ceil indexed is_bool true);
    print join('|', trim("\t a b \n"), ceil(-1.5), indexed('a', 'b'), is_bool(true), is_bool(1)), "\n";
}
eval { trim(' a ') };
print $@;

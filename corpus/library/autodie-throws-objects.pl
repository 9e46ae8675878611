# Under autodie a failed builtin throws an object that describes the call, in its lexical scope only.
# features: autodie, open, mkdir
# requires: autodie
{
    use autodie;
    eval { open my $in, '<', 'missing' };
    print join(' ', ref $@, $@->function, $@->line, $@->errno + 0), "\n$@\n";
    mkdir 'made';
    eval { mkdir 'made', 0755 };
    print "$@\n";
    open my $out, '>', 'made/file';
    close $out;
}
print open(my $in, '<', 'missing') ? "opened\n" : "returned false\n";

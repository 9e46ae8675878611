# During an in-place edit ARGVOUT is selected, and STDOUT is selected again afterwards.
# features: ARGVOUT, ARGV, select, <>
open my $out, '>', 'notes' or die $!;
print $out "a\nb\n";
close $out;
{
    local ($^I, @ARGV) = ('.bak', 'notes');
    while (<>) { print STDOUT select, "\n"; print ARGVOUT uc }
}
print select, "\n";
@ARGV = ('notes', 'notes.bak');
print <>;

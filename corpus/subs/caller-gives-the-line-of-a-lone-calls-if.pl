# A call that is all of an if's block, and needs no scope, is on the if's line for caller, but not for errors.
use warnings;
sub line { print +(caller)[2], "\n"; 0 }
sub Odd::check { warnings::warnif('misc', 'odd') }
my ($yes, %table, $missing) = (1, key => 'value');
our $global;

if ($yes) {
    line("$table{key} and more", line());
}
if (!$yes) { }
elsif ($yes) {
    main->line unless $missing;
}
if ($yes) {
    if ($yes) {
        line($table{key} . $missing);
    }
}
if ($yes) {
    Odd::check("$yes");
}
if ($yes) {
    line($global);
}
unless ($yes) { }
else {
    line();
}
if (1) {
    line("$yes");
}

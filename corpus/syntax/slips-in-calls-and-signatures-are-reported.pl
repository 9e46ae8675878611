# What perl says of a missing comma, an empty subscript, a bad signature and their like.
# features: eval, warnings

$SIG{__WARN__} = sub { print "warning: @_" };
sub handler { }
sub optional(;$) { }
while (my $code = <DATA>) {
    chomp $code;
    print "$code\n";
    eval "use warnings; no warnings 'once', 'void'; return; $code";
    print $@;
}
__DATA__
print join $separator @words;
open(LOG "log.txt");
substr();
substr($text)
time(1);
@words++;
@words[];
local my $copy;
&handler = 1;
require open;
$SIG{INT} = handler;
$x = optional -1; $x = -e +1; $x = length /a/;
sub { exit $x || 1 }; sub { print if return }
$x = 1 + %table{key}; 1 if %words[0];
"$#words's";
sub odd(\@x) { }
"\x{8000_0000_0000_0000}";
no feature 'multidimensional'; $table{1, 2} = 3;
use strict; stray; 1;
use feature 'signatures'; sub ($count += 1) { }
use feature 'signatures'; sub ($count, 12) { }
use feature 'signatures'; sub ($self) { my ($x) = @_; handler(@_); $x = $_[0]; shift; &handler; goto &handler }

# A handler runs in whatever repeats, and not only in `while` and `for`.
# features: alarm, %SIG
use List::Util 'first';
use Time::HiRes 'ualarm';
sub branch { $_[0] ? branch($_[0] - 1) + branch($_[0] - 1) : 1 }
sub again { goto &again }
my @endless = (
    goto => sub { AGAIN: $::turns++; goto AGAIN },
    redo => sub { { $::turns++; redo } },
    recursion => sub { branch(60) },
    'goto &sub' => \&again,
    map => sub { map { my $outer = $_; grep { my $inner = $_; 0 } 1 .. 10_000 } 1 .. 1e6 },
    first => sub { first { $::turns++; first { $::turns++; 0 } 1 .. 10_000 } 1 .. 1e6 },
    's///e' => sub { ('a' x 1e6) =~ s{a}{ $::turns++; ('b' x 9000) =~ s/b/1/ger; '' }ger },
    'slow turns' => sub { my $text = 'a' x 2e7; $text =~ tr/ab/ba/ while 1 },
);
local $SIG{ALRM} = sub { die "stopped\n" };
while (my ($name, $code) = splice @endless, 0, 2) {
    eval { ualarm 50_000; $code->(); 1 };
    print "$name: $@";
}

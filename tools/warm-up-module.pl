# The part of warm-up.pl that is loaded as a module is, with what modules commonly do.
package Toolbox;
use 5.008001;
use strict;
use warnings;
use vars qw($DEBUG);
use Fcntl qw(:mode O_RDONLY);
use constant { VERBOSE => 0, MASK => 0x0f | 0b1 << 4 };

our $VERSION = '1.02';
our %table = (one => [1], two => { name => 'b' }, three => \&search, four => -1);

sub TIEHASH { bless {}, shift }
sub FETCH   { $_[1] }

sub search {
    my ($text, @words) = @_;
    my $pattern = join '|', map quotemeta, @words;
    my @found   = $text =~ /\b($pattern)(?=\s|\z)/g;
    VERBOSE > 1 and warn "found @found\n";
    $DEBUG++ while $text =~ /\G[^\x00-\x08[:digit:]]{1,3}?(.)\1?/gc;
    (my $copy = $text) =~ s/\s+$//;
    $copy =~ s/\d/#/g;
    $copy =~ s{([a-c])}{ sprintf '%02x%-3s%.1e', ord $1, "\U$1", 1 }ge;
    $copy =~ y/\t/ /;
    substr($copy, 0, 1) = substr $copy, -2;
    return @found ? \@found : [ unpack 'n a*', pack 'n C*', 1, (2) x 2 ];
}

sub inspect {
    my ($object, $method) = (shift, $_[0] || 'isa');
    local $SIG{__DIE__} = sub { };
    local @table{qw(one four)};
    local $table{two}{name} = undef;
    my %copy = %table;
    delete $copy{$_} for sort { $a cmp $b or length $a <=> length $b } keys %copy;
    $copy{$_} += '1' * $_ % 3 - ($_ & MASK) for reverse 1 .. 12;
    my ($first, @rest) = values %copy;
    unshift @rest, splice @rest, 1, 2;
    $rest[-1] = pop @rest unless !defined ${ \$first };
    undef @rest;
    no strict 'refs';
    for my $name (keys %{'Toolbox::'}) { *{"Toolbox::$name"}{CODE} and defined &{"Toolbox::$name"} or next }
    return $object->$method(__PACKAGE__) && $object->VERSION(1) && $table{three}->('abc 1 ', 'abc');
}

{
    tie my %echo, __PACKAGE__;
    eval "inspect('$echo{Toolbox}'); 1" or die $@;
}

if (-f __FILE__ and open my $source, '<:raw', __FILE__) {
    local $/ = "\n";
    my $line = <$source>;
    seek $source, 0, 0;
    read $source, $line, tell($source) + 4;
    printf {*STDOUT} "%s\n", $line;
    close $source or die $!;
}
print scalar <DATA>;

1;
__DATA__
done

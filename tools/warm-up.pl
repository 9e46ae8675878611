# The build runs this before it saves V8's code cache, so that the cache holds what most programs need.
# It uses only what tsperl has without a Perl library.
package Shape 1.0;
use strict;
use warnings;
use constant SIDES => 4;
use feature qw(say state);
use List::Util qw(sum);
use Scalar::Util qw(blessed weaken);
use overload '""' => sub { $_[0]->describe }, fallback => 1;

our (@ISA, %seen, $count);
BEGIN { $count = 0 }

sub new {
    my ($class, %args) = @_;
    die "no name for $class\n" unless defined $args{name} && length $args{name};
    my $self = bless { sizes => [ 1, 2.5 ], %args }, ref $class || $class;
    $seen{ $self->{name} } ||= ++$count;
    return wantarray ? ($self, $count) : $self;
}

sub describe ($) {
    my $self = shift;
    local ($_, $@);
    my @sizes = sort { $b <=> $a } grep { $_ > 0 } @{ $self->{sizes} };
    return sprintf '%s: %d of %s', ucfirst $self->{name}, sum(@sizes) * SIDES, join ', ', @sizes[ 0 .. $#sizes ];
}

sub DESTROY { delete $seen{ $_[0]{name} } }

package main;

for my $name (qw(area size)) {
    no strict 'refs';
    *{"Shape::$name"} = sub { my ($package) = caller(0); goto &Shape::describe };
}

my @words = map {lc} split /,\s*/, <<"END";
Square, \tbox
END
WORD: for (my $index = 0; $index < @words; $index++) {
    chomp(my $word = $words[$index]);
    next WORD if $word !~ /^(?:([a-z])\w+|\d*)$/i;
    if    ($word eq 'box')         { $word =~ s/(o)/<$1>/g }
    elsif (exists $ENV{"no$word"}) {last}
    else                           { $word .= substr($word, 0, 1) x 2; $word =~ tr/a-c/A-C/ }
    my $shape = eval { Shape->new(name => $word) } or warn $@;
    print "$shape ", $shape->can('area') ? $shape->area : -1, "\n";
}
push @words, eval 'scalar keys %Shape::seen';
while (my $line = <STDIN>) { print STDOUT $line }
printf "%d %s\n", scalar @words, do { -e $0 ? 'file' : 'text' };
END { close STDOUT }
require './tools/warm-up-module.pl';

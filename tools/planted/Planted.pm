# System perl with one narrow bug:  perl -Itools/planted -MPlanted=NAME program.pl
# A source filter rewrites the program, so every operation that the bug does not touch is perl's own.
package Planted;

use strict;
use warnings;
use Filter::Util::Call;

my $quoted   = qr/"(?:[^"\\\n]|\\.)*+"/;
my $nested   = qr/(?<nested>[(\[{] (?: $quoted | [^()\[\]{}"\n]++ | (?&nested) )*+ [)\]}])/x;
my $argument = qr/(?: $quoted | $nested | [^,()\[\]{}"\n]++ )++/x;

# A filter for each call of a builtin. $change edits the arguments' source in @_, and may return the call's.
sub calls {
    my ($name, $change) = @_;
    my $filter;
    return $filter = sub {
        s{(?<![\w\$:])($name)(?=\()($nested)}{
            my ($called, $list, @arguments) = ($1, substr $2, 1, -1);
            $filter->() for $list;
            push @arguments, $1 while $list =~ /\G\s*($argument),?/g;
            $change->(@arguments) // "$called(" . join(', ', @arguments) . ')';
        }ge;
    };
}

# A filter that edits the first argument, such as a template or a format, which it gets in $_.
sub first_argument {
    my ($name, $change) = @_;
    return calls $name, sub { $change->() for $_[0] // (); return };
}

# A filter for each line that holds a pattern.
sub patterns {
    my ($change) = @_;
    return sub { s{^(.*?(?:[=!]~|split\(|\$p =))(.*)}{ my $start = $1; local $_ = $2; $change->(); $start . $_ }gme };
}

sub is_number { defined $_[0] && $_[0] =~ /^-?\d+$/ }

sub import {
    my (undef, $name) = @_;
    require Planted::Bugs;
    my ($bug) = grep { $_->{name} eq $name } Planted::Bugs::all() or die "There is no planted bug '$name'\n";
    filter_add sub {
        1 while filter_read() > 0;
        $bug->{filter}->();
        return length > 0 ? 1 : 0;
    };
}

1;

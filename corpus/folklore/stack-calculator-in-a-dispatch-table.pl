# Evaluates postfix arithmetic with subs built by string eval.
use strict;
use warnings;

my %operations = map { $_ => eval "sub { \$_[0] $_ \$_[1] }" } qw(+ - * / ** %);
my @stack;
push @stack, $operations{$_} ? $operations{$_}->(splice @stack, -2) : $_ for qw(2 10 ** 7 % -3 * 4 /);
print "@stack\n";

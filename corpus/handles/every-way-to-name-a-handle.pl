# Globs, references, IO objects and blocks all reach the same handle.
# features: barewords, globs, print {$fh}, handles kept in hashes and passed to subs
use strict;
use warnings;

sub emit { my ($fh, $text) = @_; print $fh "$text\n" }
emit(*STDOUT, 'glob');
emit(\*STDOUT, 'reference');
emit(*STDOUT{IO}, 'IO object');
my %handles = (out => \*STDOUT);
print { $handles{out} } "element\n";
print { 1 ? *STDOUT : *STDERR } "expression\n";
eval { emit('STDOUT', 'name') };
print $@;

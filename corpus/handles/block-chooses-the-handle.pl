# The block of print may be any expression that gives a handle.
# features: print {$fh}, handles kept in hashes and passed to subs, printf
my %streams = (out => \*STDOUT, error => *STDERR{IO});
sub pick { $streams{ +shift } }
print { $streams{out} } "element\n";
printf { pick 'error' } "%s\n", 'call';
print { $_ ? *STDOUT : *STDERR } "choice $_\n" for 0, 1;

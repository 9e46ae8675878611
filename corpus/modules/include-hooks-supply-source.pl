# An @INC hook may give a prefix, a handle, a generator or a filter.
my @lines = ("sub generated { 'generated' }\n", "1;\n");
sub handle_on { open my $handle, '<', \$_[0] or die; $handle }
my %answers = (
    'Handle.pm'    => sub { \"sub prefixed { 'prefixed' }\n", handle_on("1;\n") },
    'Generated.pm' => sub { sub { $_ = shift @lines; defined $_ } },
    'Filtered.pm'  => sub { handle_on("sub filtered { 'OLD' } 1;\n"), sub { s/OLD/$_[1]/; length }, 'new' },
);
unshift @INC, sub { $answers{ $_[1] } ? $answers{ $_[1] }->() : () };
require $_ for sort keys %answers;
print join(' ', prefixed(), generated(), filtered(), ref $INC{'Handle.pm'}), "\n";

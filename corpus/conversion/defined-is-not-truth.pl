# Zero and the empty string are defined; testing an element does not create it.
# features: defined
my %settings = (zero => 0, empty => '', nothing => undef);
print join(' ', map { defined $settings{$_} ? 'yes' : 'no' } qw(zero empty nothing absent)), "\n";
print scalar(keys %settings), "\n";
sub declared;
sub written { }
print join(' ', map { $_ ? 'yes' : 'no' } defined &declared, defined &written), "\n";

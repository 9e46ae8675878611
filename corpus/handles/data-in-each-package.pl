# __DATA__ opens DATA in the current package, and tell and seek can read it again.
# features: DATA, seek, tell, packages
package Settings;
my $start = tell DATA;
print scalar <DATA>;
seek DATA, $start, 0;
print scalar(() = <DATA>), ' ', defined fileno main::DATA ? 'shared' : 'own', "\n";
__DATA__
first
__END__
third

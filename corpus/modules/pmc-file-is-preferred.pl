# require reads a .pmc file in place of the .pm file beside it
# features: require
for my $suffix (qw(pm pmc)) {
    open my $file, '>', "Twin.$suffix" or die;
    print $file qq{print "$suffix\\n";};
}
unshift @INC, '.';
require Twin;
print "$INC{'Twin.pm'}\n";

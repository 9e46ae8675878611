# POD may stand wherever a statement may, and runs to =cut or the end.
# features: POD
print "before\n";

=head1 NOTES

print "never\n";

=cut

my $sum = do {

=for comment
even in a block

=cut

    1 + 2;
};
print "$sum at line ", __LINE__, "\n";

=pod

print "nor this\n";

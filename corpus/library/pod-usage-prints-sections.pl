# pod2usage prints the program's own synopsis and options, and exits as asked.
# features: Pod::Usage, POD
# requires: Pod::Usage
use Pod::Usage;
pod2usage(-message => 'Too few arguments', -verbose => 1, -exitval => 0);

=head1 SYNOPSIS

tidy [B<-n>] I<file>...

=head1 OPTIONS

=over

=item B<-n>

Show what C<tidy> would do E<lt>without doing itE<gt>.

=back

=cut

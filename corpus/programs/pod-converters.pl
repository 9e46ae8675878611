# pod2text and pod2man render headings, lists, links and verbatim text.
# features: POD
# requires: Pod::Man
use Config;
open my $out, '>', 'Demo.pod' or die $!;
print $out map { "$_\n\n" } '=encoding utf8', '=head1 NAME', "Demo - a I<small> C<caf\xc3\xa9>", '=over', '=item 1.', 'See L<perlfunc/open> and "B<quotes>" -- E<copy>.', '=back', '    verbatim \ text';
close $out;
system $^X, "$Config{scriptdir}/pod2text", '-w', 30, 'Demo.pod';
system $^X, "$Config{scriptdir}/pod2man", '--date=today', '--release=1', 'Demo.pod';

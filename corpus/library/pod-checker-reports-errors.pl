# Pod::Checker names unclosed lists and bad links.
# requires: Pod::Checker
use strict;
use warnings;

use Pod::Checker;
open my $pod, '<', \"=head1 NAME\n\n=over\n\n=item a\n\nSee L</missing> and Q<x>.\n\n=head2 Next\n" or die $!;
my $checker = Pod::Checker->new;
open my $report, '>', \my $text or die $!;
$checker->parse_from_file($pod, $report);
print $text =~ s/ in file .*//gr, $checker->num_errors, "\n";

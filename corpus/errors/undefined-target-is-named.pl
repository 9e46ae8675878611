# An undefined scalar that is changed in place is named, also when it has just been assigned.
use warnings;
$SIG{__WARN__} = sub { print @_ };
open my $empty, '<', \'' or die;
my ($nothing, %seen, @seen);

chomp(my $line = <$empty>);
chomp($seen{line} = <$empty>);
chop(local $_ = <$empty>);
chomp(my $copy = $nothing);
(my $edited = $nothing) =~ s/a/b/;
(my $translated = $nothing) =~ tr/a/b/;
chomp $seen{other};
$seen[2] =~ s/a/b/;
$seen{third} =~ tr/a/b/;

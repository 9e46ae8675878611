# `-w` warns where no pragma decides.
# features: switch:-w
# switches: -w

my $unset;
print "$^W$unset\n";
{ no warnings; print "$unset\n" }

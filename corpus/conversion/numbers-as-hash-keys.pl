# A numeric key is the way that the number prints.
my %seen;
$seen{$_}++ for 1.0, '1.0', 1e0, 0.1 + 0.2, 0.3, 1e21;
print map { "$_=$seen{$_}\n" } sort keys %seen;

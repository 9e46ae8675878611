# A here-document that starts inside s///e or a string takes the lines after the statement.
# features: s///, /e
$_ = 'a-c';
s/-/<<MIDDLE . '!'/e;
b
MIDDLE
print "$_\n", "[@{[ <<INNER ]}]\n";
inner
INNER

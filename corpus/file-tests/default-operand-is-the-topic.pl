# With no operand a test uses $_.
# features: -d, -e, -f, on names, grep
mkdir 'folder';
open my $out, '>', 'file' or die $!;
my @names = qw(file folder missing);
print join(' | ', "@{[ grep -e, @names ]}", "@{[ grep { -d } @names ]}", "@{[ grep !-f, @names ]}"), "\n";

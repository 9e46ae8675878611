# Only subscripts that touch a variable are part of it, and braces end its name.
# features: join
my @list = (10, 20, 30);
my %map = (key => [1, { deep => 2 }]);
my ($list, $ref) = ('scalar', \@list);
print "$list[1] $list [1] ${list}[1] ${list[1]} $list[-1] $list[$#list] $#list $#{$ref}\n";
print "$map{key}[1]{deep} $$ref[0] $ref->[1] @{$ref}[0, 1] @list[1 .. 2] ${\ 'code'} @{[ 1 + 1 ]}\n";

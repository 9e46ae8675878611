# next::method visits a diamond in C3 order.
# features: packages
package Top   { sub name { 'Top' } }
package Left  { use parent -norequire, 'Top'; use mro 'c3'; sub name { 'Left ' . shift->next::method } }
package Right { use base 'Top'; use mro 'c3'; sub name { 'Right ' . shift->next::method } }
package Low   { use base qw(Left Right); use mro 'c3' }
print Low->name, "\n";
print "@{ mro::get_linear_isa('Low', $_) }\n" for qw(c3 dfs);
print join(' ', sort @{ mro::get_isarev('Top') }), "\n";

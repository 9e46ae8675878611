# An error for a bad invocant leaves the package off a method's name, unless the name is computed.
my ($nothing, $name) = (undef, 'Base::size');
eval { $nothing->SUPER::size } // print $@;
eval { []->Base::size }        // print $@;
eval { $nothing->$name }       // print $@;

# An object in %^H is destroyed as soon as its block has been compiled.
# features: packages
sub Guard::DESTROY { print "left the $_[0][0] block\n" }
{
    BEGIN { $^H |= 0x20000; $^H{outer} = bless ['outer'], 'Guard' }
    { BEGIN { $^H{inner} = bless ['inner'], 'Guard' } }
    BEGIN { print "between\n" }
}
BEGIN { print "compiled\n" }

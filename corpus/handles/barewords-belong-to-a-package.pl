# A bareword handle belongs to its package, but the standard ones are always main's.
# features: barewords, packages, fileno
package Inner;
open FILE, '<', $0 or die $!;
print STDOUT defined fileno FILE ? "open here\n" : "not open\n";
package main;
print defined fileno $_ ? "open\n" : "not open\n" for 'FILE', 'Inner::FILE', 'Inner::STDOUT';

# open fills an undefined variable or element with a glob that is named after it.
# features: lexicals, handles kept in hashes and passed to subs, globs
my (%handles, @handles);
our $global;
open my $lexical, '<', $0 or die $!;
open $global, '<', $0 or die $!;
open $handles{key}, '<', $0 or die $!;
open $handles[1], '<', $0 or die $!;
print ref $_, ' ', *$_, "\n" for $lexical, $global, $handles{key}, $handles[1];

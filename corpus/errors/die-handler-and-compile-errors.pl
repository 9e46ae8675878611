# Syntax errors in an eval do not call $SIG{__DIE__}; errors that end the parse at once do, with $^S undefined.
# features: $SIG{__DIE__}, eval
$SIG{__DIE__} = sub { print 'handler ', $^S // 'undef', "\n" };
for my $code ('1 +', 'use strict; $typo', '"never ends', 'die "at run time"') {
    print "$code\n";
    eval $code;
}
open my $file, '>', 'broken.pm' or die $!;
print $file "1 +;\n";
close $file;
eval { require './broken.pm' };

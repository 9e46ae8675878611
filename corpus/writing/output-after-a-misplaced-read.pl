# A readline on an output handle makes the next print flush, and pushed-back input blocks a write to a variable.
# features: print, readline, sysseek, :encoding

no warnings;
open my $file, '>', 'f' or die $!;
print $file 'first';
readline $file;
print $file 'second';
print -s 'f', "\n";
close $file;

my $text = "one\ntwo\n";
open my $memory, '+<', \$text or die $!;
binmode $memory, ':encoding(UTF-8)';
readline $memory;
print $memory 'lost';
close $memory;
print $text;

# sysread refuses a :utf8 handle before it looks at the offset
# features: sysread, :utf8
open my $file, '+>:utf8', 'text' or die;
my $buffer = '';
eval { sysread $file, $buffer, 1, -1 };
print $@ =~ s/ at .*//r;

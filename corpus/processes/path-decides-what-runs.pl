# A program is looked for along $ENV{PATH}, and a script without #! goes to the shell.
# features: %ENV, system, chmod
$| = 1;
open my $script, '>', 'greet' or die $!;
print $script "echo hello \$1\n";
close $script;
chmod 0755, 'greet';
print system('greet', 'nobody'), "\n";
$ENV{PATH} = ".:$ENV{PATH}";
system 'greet', 'world';

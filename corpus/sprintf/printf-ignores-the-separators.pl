# printf adds neither $, nor $\.
# features: printf
local ($,, $\) = ('-', '!');
printf STDOUT "%s %s\n", 'a', 'b';
printf { *STDERR } "%d\n", 3;

# sprintf counts an array given as its format, while printf flattens it.
# features: sprintf, printf
my @request = ("%s-%s\n", 'a', 'b');
print sprintf(@request), "\n";
printf @request;
$_ = "topic %%\n";
printf;

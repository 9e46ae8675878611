# In a character string, X! goes back past the start of its group without moving that start, as X does.
for my $template ('W (X!2 x2 @)', 'W (X!2 x3 @0)', 'W (X!2 x4 @1)', 'W (X x2 @)', 'W (X!2 x2 @!1)') {
    printf "%s: %vx, %vx\n", $template, pack($template, 256), pack($template, 1);
}
print eval { pack($_, 256); 1 } ? "packed\n" : $@ for 'W (X!2 @)', 'W (X!2 @0)', 'W (X!2 x @2)';

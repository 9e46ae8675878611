# `-0` takes an octal code, with 00 for paragraphs and 777 for whole files.
# features: switch:-0, switch:-l

for my $switches ('-0', '-00', '-0777', '-0x3a', '-l072', '-072 -l', '-l -072') {
    system $^X, split(' ', $switches), '-e', 'printf "%s ", defined ? sprintf "<%vd>", $_ : "undef" for $/, $\; printf "\n"';
}

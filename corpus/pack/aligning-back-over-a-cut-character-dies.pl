# `X!` counts characters from the start, and dies if the last one that it keeps is not all there.
for my $template ('(U0 C2) X!', '(U0 C2) X!3') {
    print eval { length pack $template, 97, 0xc4 } // $@, "\n";
}

# Switches on the `#!` line apply, but some come too late.
# features: switches on the #! line

for my $switches ('-wl', '-l -w', '-Mstrict', '-Z') {
    open my $fh, '>', 'script' or die $!;
    print $fh "#!/usr/bin/perl $switches\nprint \$^W;\n";
    close $fh;
    system $^X, 'script';
}

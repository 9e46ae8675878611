# After a seek, an earlier readline on an output handle no longer costs it what is written next.
# features: :crlf, seek, getc
for my $seeks (0, 1) {
    open my $out, '>:crlf', 'digits' or die $!;
    my $nothing = <$out>;
    seek $out, 0, 0 if $seeks;
    print $out '0123';
    getc $out;
    close $out;
    print -s 'digits', "\n";
}
unlink 'digits';

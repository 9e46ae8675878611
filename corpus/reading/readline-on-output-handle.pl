# After a readline on an output handle, eof and getc drop the waiting output, as does closing an :encoding layer.
# features: readline, eof
my %steps = (
    nothing => sub { },
    print   => sub { print { $_[0] } 'xy' },
    flush   => sub { $_[0]->flush },
    eof     => sub { my $is_at_end = eof $_[0] },
    getc    => sub { my $character = getc $_[0] },
);

sub try_steps {
    my ($mode, @names) = @_;
    for my $name (@names) {
        open my $out, $mode, 'data' or die $!;
        print $out '0123';
        my $line = <$out>;
        $steps{$name}->($out);
        close $out;
        print "$mode $name: ", -s 'data' || 0, "\n";
    }
}
try_steps('>', sort keys %steps);
try_steps('>:encoding(UTF-8)', qw(nothing print flush));

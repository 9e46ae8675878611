# A handle that is closed because a string eval dies blames the line that died
# features: close, warnings
use warnings;
$SIG{__WARN__} = sub { print $_[0] =~ /unable to close/ ? $_[0] : () };
eval qq{#line 1 inner\n} . q{open my $out, '>', 'file' or die; my $line = <$out>;
die "stop\n";
};
print $@;

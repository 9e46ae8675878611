# What an operator comes to when its class has no method for it, by `fallback` and `nomethod`.
# features: overload
no warnings;

my $calls;
my @operations = (
    '$o == $o', '$o . "a"', '$o x 2', '$o++; ref $o', '$o += 1', '!$o', '~$o', '$o ~~ 1', '1 ~~ $o', '-e $o', '"a" =~ $o',
);
my $number;
for my $operators ([], ['""'], [ '""', '+' ], ['nomethod'], [ '""', 'nomethod', '=' ]) {
    for my $fallback ([], [ fallback => 0 ], [ fallback => 1 ]) {
        my $class = 'Class' . $number++;
        my @methods = map {
            my $key = $_;
            $key => sub { $calls .= "[$key$_[3]]"; "$key$_[3]" =~ /^(?:nomethod)?=$/ ? bless [], $class : 3 }
        } @$operators;
        eval "package $class; use overload \@methods, \@\$fallback; 1" or die $@;
        print "@$operators / @$fallback\n";
        for my $operation (@operations) {
            my $o = my $shared = bless [], $class;
            $calls = '';
            my $result = eval $operation;
            print "  $operation: $calls ", $@ =~ s/,\s.*| at .*//sr || ref $result || $result =~ s/0x\w+|\d{9,}/ADDRESS/gr, "\n";
        }
    }
}

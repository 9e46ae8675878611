# $+ is the highest group that matched, and $^N the one that closed last.
# features: $+
'ab' =~ /((a)(b))(c)?/;
print "$+ $^N $#+ $#-\n";
'Revision: 7' =~ /Version: (.*)|Revision: (.*)/;
print "$+\n";
'a' =~ /a/;
print $+ // 'undef', "\n";

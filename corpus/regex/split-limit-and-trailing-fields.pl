# Trailing empty fields go unless there is a limit.
# features: split
print join('|', split /,/, ',a,,b,,', $_), "\n" for 0, -1, 1, 3, 99;
print scalar(my @none = split /,/, ''), ' ', scalar(split /,/, 'a,b,,'), "\n";

# @- and @+ hold character offsets, with undef for an unset group.
# features: $1
"\x{1f600}ab" =~ /(x)?(a)(b)(y)?/;
print join(' ', map { $_ // 'undef' } @-, '|', @+, '|', @{^CAPTURE}), "\n";

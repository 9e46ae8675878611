# Several spellings of infinity and NaN are numbers.
use warnings;
print join(' ', map { $_ + 0 } qw(inf -Infinity NaN +INF nanq info)), "\n";

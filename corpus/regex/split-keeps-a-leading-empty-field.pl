# A leading field is empty only where the separator has width.
# features: split
print join('|', map { "[$_]" } @$_), "\n" for [split /,/, ',a'], [split /(?=a)/, 'aba'], [split / /, ' a'], [split /,/, ''];

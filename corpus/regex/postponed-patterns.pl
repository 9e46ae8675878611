# (??{…}) matches the pattern that its code returns.
# features: m//
print join(' ', map { /^(\d)(??{ "[a-z]{$1}" })$/ ? 'yes' : 'no' } qw(3abc 2abc 0)), "\n";

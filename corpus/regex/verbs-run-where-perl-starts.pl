# What a verb rules out depends on which starts perl tries, and on what is under way when it fires.
# features: m//, split

use warnings;
no warnings 'regexp';
for my $pattern ('(*COMMIT)b', '(?:(*COMMIT)b|x)', '(?:(*COMMIT))+b{2,}', '(*PRUNE)b', '(?:(?!(*PRUNE)c)a)*b',
    '(?:(*THEN)a)++b?', '((*COMMIT)ax)?+a', 'a(?:x|b(*ACCEPT))yz') {
    print "$pattern: ", 'aabb' =~ $pattern ? "$-[0] to $+[0]" : 'no match', "\n";
}
print join('|', split /\B(?=(*ACCEPT))b/, 'bbb'), "\n";

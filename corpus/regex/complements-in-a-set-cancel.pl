# Two complements in a set expression cancel each other.
# features: classes
for my $set ('![a]', '!![a]', '! ! ![a]', '!([a] + [b])', '![a] & [a-c]') {
    print "$set: ", join('', grep { /(?[ $set ])/ } 'a' .. 'd'), "\n";
}

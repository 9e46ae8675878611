# `goto` can enter the right side of a logical operator, a leg of `?:` and an `eval` block.
# features: goto
no warnings;

sub test { print "tested\n"; $_[0] }
print sub { goto RIGHT; test(1) || do { RIGHT: "or\n" } }->();
print sub { goto RIGHT; test(0) && do { RIGHT: "and\n" } }->();
print sub { goto RIGHT; test(1) // do { RIGHT: "defined-or\n" } }->();
print sub { goto YES; test(0) ? do { YES: "yes\n" } : "no\n" }->();
print sub { goto NO; test(1) ? "yes\n" : test(1) ? "maybe\n" : do { NO: "no\n" } }->();

goto GUARDED;
do { GUARDED: print "guarded\n" } if test(0);
do { print "unguarded\n" } if test(1);

goto INSIDE;
my $result = eval { print "skipped\n"; INSIDE: die "caught\n" };
print $@;

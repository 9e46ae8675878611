# Filter::Simple can filter the code and leave the strings in it as they are.
# features: source filters
# requires: Filter::Simple
BEGIN {
    package Verbs;
    use Filter::Simple;
    $INC{'Verbs.pm'} = 1;
    FILTER_ONLY code => sub { s/\bshow\b/print/g };
}
use Verbs;
show "show this\n";

# json_pp reformats standard input, and fails on what is not JSON.
# features: "|-", $?
# requires: JSON::PP
use Config;
for my $input ('{"b":[1,2.50,"\u00e9"],"a":null}', '[1,') {
    open my $filter, '|-', $^X, "$Config{scriptdir}/json_pp", '-json_opt', 'pretty,canonical,ascii' or die $!;
    print $filter $input;
    print close $filter ? "converted\n" : "refused\n";
}

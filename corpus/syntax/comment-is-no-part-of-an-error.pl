# An error does not quote a keyword from the comment before it, and only local misses parentheses round a glob.
$SIG{__WARN__} = sub { print @_ };
open my $file, '>', 'broken.pl' or die;
print $file "# this is no sub\nlater 1, 2;\n";
close $file;
do './broken.pl';
print $@;
eval 'use warnings "parenthesis"; my $first, *GLOB;';
eval 'use warnings "parenthesis"; local $first, *GLOB;';

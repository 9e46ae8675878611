# A string that grep has compared as a number is then incremented as one, and so stops being characters.
my @kept = grep { $_ > 1 } "\N{U+37}";
$kept[0]++;
print $kept[0], utf8::is_utf8($kept[0]) ? " characters\n" : " number\n";

# @{^CAPTURE} holds the groups from the first on.
# features: m//
'2024-05' =~ /(\d+)-(\d+)(-\d+)?/;
print scalar @{^CAPTURE}, " @{^CAPTURE} ${^CAPTURE}[1]\n";

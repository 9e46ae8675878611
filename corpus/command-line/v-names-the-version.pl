# `-v` names the version of the language.
# features: switch:-v

print `"$^X" -v` =~ /^(This is perl 5, version \d+)/m, "\n";

# On an in-memory file, a relative seek counts from beyond whatever a layer or a paragraph read put back.
# features: seek, tell, :encoding()
my $text = "one\n\ntwo\n";
open my $decoded, '<:encoding(UTF-8)', \$text or die $!;
my $line = <$decoded>;
seek $decoded, 0, 1;
print tell $decoded, "\n";

open my $plain, '<', \$text or die $!;
my $paragraph = do { local $/ = ''; <$plain> };
print tell $plain, ' ';
seek $plain, 0, 1;
print tell $plain, "\n";

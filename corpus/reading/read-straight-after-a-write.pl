# With no seek between them, slurping asks an appending handle where it is, and a paragraph puts back its first byte.
# features: readline, tell, :crlf
open my $log, '+>>', 'log' or die $!;
seek $log, 1, 0;
print $log '0123456789';
my $rest = do { local $/; <$log> };
print "[$rest] ", tell $log, "\n";

open my $text, '+>:crlf', 'text' or die $!;
print $text "one\nend";
seek $text, 0, 0;
my $line = <$text>;
print $text 'a';
my $paragraph = do { local $/ = ''; <$text> };
print "[$paragraph] ", tell $text, "\n";

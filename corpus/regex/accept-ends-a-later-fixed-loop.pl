# After any (*ACCEPT), a loop whose turns have one length takes one turn and ends the match.
# features: m//, quantifiers
print 'aaa' =~ /(?>a(*ACCEPT))*/ ? "$&\n" : "no\n";
print 'abcbc' =~ $_ ? "$&\n" : "no\n" for qr/(?>a(*ACCEPT))(?:bc){2}x/, qr/(?>a(*ACCEPT))(b)*x/;

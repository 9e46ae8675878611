# $REGMARK names the last mark passed, in the package of the match.
# features: alternation
package Lexer;
our ($REGMARK, $REGERROR);
/^(?:\d+(*:number)|\w+(*:word))$/ and print "$REGMARK\n" for 12, 'ab';
'ab' =~ /a(*PRUNE:stuck)\d/ or print "$REGERROR\n";

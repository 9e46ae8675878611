# re::regmust gives the longest text at a fixed place in every match, and the longest at any other.
use re 'regmust';
print join('|', regmust($_)), "\n" for qr/here .* there/x, qr/ab$/, qr/a+bc/, qr/(?:ab){2}c/, qr/caseless/i;

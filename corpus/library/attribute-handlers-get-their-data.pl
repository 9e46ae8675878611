# Attribute::Handlers calls a handler with the sub's glob and the attribute's arguments.
# features: packages
# requires: Attribute::Handlers
use Attribute::Handlers;
sub Route : ATTR(CODE) { my ($package, $glob, $code, $name, $data, $phase) = @_; print *{$glob}{NAME}, " @$data $phase\n" }
sub home : Route('/', 'GET') { }

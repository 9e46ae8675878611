# A conditional chooses by a group or by an assertion.
# features: m//
print join(' ', map { /^(\()?\d+(?(1)\))$/ ? 'yes' : 'no' } '(1)', '1', '(1', '1)'), "\n";
print join(' ', map { /^(?(?=\d)\d{2}|[a-z])$/ ? 'yes' : 'no' } '12', '1', 'a'), "\n";

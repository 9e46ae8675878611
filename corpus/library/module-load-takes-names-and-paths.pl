# Module::Load and Module::Loaded work from names in variables.
# requires: Module::Load
use strict;
use warnings;

use Module::Load;
use Module::Loaded;
load 'Text::Abbrev', 'abbrev';
mark_as_loaded('Not::There');
require Not::There;
print join(' ', map { $_ ? 1 : 0 } defined &abbrev, is_loaded('Not::There'), is_loaded('Nor::This')), "\n";

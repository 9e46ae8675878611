# Module::CoreList loads its large tables and answers from them.
# requires: Module::CoreList
use strict;
use warnings;

use Module::CoreList;
print join(' ', Module::CoreList->first_release('parent'), Module::CoreList->removed_from('CGI'), $Module::CoreList::version{5.01}{strict}), "\n";

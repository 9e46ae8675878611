# prove passes the tests of a distribution that module-starter has made.
# timeout: 60s
# features: prove, Module::Starter, Test::More
# requires: Module::Starter, App::Prove
use Config;
sub run_script { my $name = shift; `$^X $Config{scriptdir}/$name @_ 2>&1` }
print run_script 'module-starter', '--module=Tidy::Desk', '--author=Author', '--email=author@example.org';
chdir 'Tidy-Desk' or die $!;
print grep { !/^Files=|^# Testing/ } run_script 'prove', '-l', 't/00-load.t', 't/manifest.t';
# The files hold today's date.
print `grep -h -i licen Makefile.PL README`;
system 'rm', '-r', '../Tidy-Desk';

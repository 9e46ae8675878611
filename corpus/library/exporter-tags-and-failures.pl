# Exporter imports defaults, tags, patterns and variables, and refuses other names.
# features: Exporter
# requires: Exporter
BEGIN {
    package Tools;
    use Exporter 'import';
    our (@EXPORT, @EXPORT_OK, %EXPORT_TAGS) = 'hammer';
    @EXPORT_OK = qw(saw screw $size @parts);
    %EXPORT_TAGS = (cutting => ['saw']);
    our ($size, @parts) = (3, 'nut', 'bolt');
    sub hammer { 'bang' } sub saw { 'rasp' } sub screw { 'twist' }
}
use strict;
BEGIN { Tools->import(qw(:DEFAULT :cutting /^[$@]/)) }
print join(' ', hammer, saw, $size, @parts, defined &screw ? 'screw' : 'no screw'), "\n";
eval { Tools->import('drill') };
print $@;

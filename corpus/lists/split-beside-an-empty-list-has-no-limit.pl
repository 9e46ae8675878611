# Only a split that is the whole right side takes its limit from the number of targets.
print scalar(() = split //, 'abc'), scalar(() = (split(//, 'abc'))), scalar(() = (split(//, 'abc'), ())), "\n";

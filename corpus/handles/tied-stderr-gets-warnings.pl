# A tied STDERR receives warnings through PRINT.
# features: reopening STDOUT and STDERR, warn, bless
sub Collector::TIEHANDLE { bless [], shift }
sub Collector::PRINT { shift; print STDOUT "got: @_" }
tie *STDERR, 'Collector';
warn "careful\n";
print STDERR "direct\n";
untie *STDERR;

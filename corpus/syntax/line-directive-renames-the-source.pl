# A "# line" comment sets the file and line of what follows, and POD counts as lines.
# features: warn
# line 100 "elsewhere"
warn 'first';

=pod

=cut

warn 'second';

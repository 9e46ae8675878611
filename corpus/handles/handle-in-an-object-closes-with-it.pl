# A handle in an object is flushed and closed when the object goes, after its destructor.
# features: lexicals, bless, handles kept in hashes and passed to subs, -s
sub Logger::DESTROY { print { $_[0]{file} } 'goodbye' }
{
    my $logger = bless {}, 'Logger';
    open $logger->{file}, '>', 'log' or die $!;
    print { $logger->{file} } 'hello ';
    print -s 'log' || 0, "\n";
}
print -s 'log', "\n";

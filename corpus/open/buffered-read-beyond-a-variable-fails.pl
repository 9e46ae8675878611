# Reading through a layer from beyond the end of a variable is an error
# features: read, seek, :crlf
my $text = 'ab';
for my $beyond (0, 1) {
    open my $file, '+<:crlf', \$text or die;
    seek $file, $beyond, 2;
    print read($file, my $buffer, 1) // 'undef', ' ', close($file) ? "closed\n" : "failed\n";
}

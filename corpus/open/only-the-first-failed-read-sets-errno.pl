# After one read has failed, the next fails without setting $!
# features: read, $!
open my $folder, '<', '.' or die;
for (1, 2) {
    my $count = read $folder, my $buffer, 1;
    print $count // 'undef', " [$!]\n";
}

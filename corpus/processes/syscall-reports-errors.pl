# syscall gives -1 with $! set, and writes into a string argument.
# features: syscall, require "syscall.ph", $!
# requires: Config
require 'syscall.ph';
print syscall(SYS_close(), 999), " $!\n";
my $folder = "\0" x 4096;
print syscall(SYS_getcwd(), $folder, 4096) > 1 && $folder =~ m{^/} ? "absolute\n" : "failed\n";

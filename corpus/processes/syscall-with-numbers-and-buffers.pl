# `syscall` passes numbers as they are, and strings as buffers.
# features: syscall, require "syscall.ph"
# requires: Config
use strict;
use warnings;

require 'syscall.ph';
print syscall(SYS_getpid()) == $$ ? "same id\n" : "another id\n";
pipe my $reader, my $writer or die $!;
my ($text, $buffer) = ('sent', '......');
print syscall(SYS_write(), fileno $writer, $text, 4), syscall(SYS_read(), fileno $reader, $buffer, 6), " $buffer\n";
print syscall(SYS_close(), 99), " $!\n";

# The block of system and exec is the program, and the list starts with the name that it sees.
# features: {PROGRAM} LIST, system, exec
$| = 1;
system { 'sh' } 'disguised', '-c', 'echo $0';
print system({ 'echo one; echo two' } 'name'), "\n";
exec { 'sh' } 'replaced', '-c', 'echo $0';

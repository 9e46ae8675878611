# Each repetition of a list is one scalar, and a large whole float prints in full once it has been packed as an integer.
print unpack('H*', pack('a* N a*', (1e15) x 3)), "\n";
print unpack('H*', pack('a* d a*', (1e15) x 3)), "\n";
print unpack('H*', pack('a* w a*', (1e15) x 3)), "\n";

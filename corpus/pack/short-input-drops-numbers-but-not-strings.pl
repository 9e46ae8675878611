# Past the end of the input, strings are empty and numbers are left out.
# features: unpack, pack:a, pack:N
print join('|', map { "[$_]" } unpack 'a2 N a2 a2 C H2 b3', 'abc'), "\n";

# With !, n, N, v and V unpack as signed.
# features: unpack, pack:n, pack:N, pack:v, pack:V, pack:!
print join(' ', unpack 'n! v! N! V!', "\xff\xfe" x 6), "\n";

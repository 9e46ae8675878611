# \R takes CR LF as one, and \X a letter with its marks.
# features: classes
print join('|', split /\R/, "a\r\nb\nc\rd\x{2028}e"), "\n";
print join(' ', map { length } "e\x{301}\x{302}x\r\n\x{1f1e9}\x{1f1ea}" =~ /\X/g), "\n";

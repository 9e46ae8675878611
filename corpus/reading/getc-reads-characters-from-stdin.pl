# getc reads STDIN by default, and a whole character under :utf8.
# features: getc, binmode, :utf8
# stdin: éé
print ord getc, ' ', ord getc, ' ';
binmode STDIN, ':utf8';
print ord getc, "\n";

# Under /n only named groups capture.
# features: $1
print join('|', 'abc' =~ /(a)(?<middle>b)(c)/n), "\n";

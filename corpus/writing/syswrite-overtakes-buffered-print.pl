# syswrite goes out at once, ahead of what print has buffered.
# features: syswrite, print
print "printed first\n";
syswrite STDOUT, "written second\n";

# A return among a format's arguments abandons the write.
# features: format, write
our $skips;
format STDOUT =
@<<<< done
$skips ? return : 'row'
.
for $skips (0, 1) { print write ? "written\n" : "abandoned\n" }

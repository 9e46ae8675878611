# exiftool writes EXIF and XMP tags into an image, and reads them back.
# timeout: 60s
# features: system, binmode
# requires: Image::ExifTool
open my $image, '>:raw', 'dot.png' or die $!;
print $image pack 'H*', '89504e470d0a1a0a0000000d4948445200000001000000010800000000'
    . '3a7e9b550000000a49444154789c636000000002000148afa4710000000049454e44ae426082';
close $image;
system $^X, '-S', 'exiftool', '-overwrite_original', '-EXIF:Artist=Painter', '-GPSLatitude=51.5', '-XMP:Subject+=dots', '-ExposureTime=1/250', 'dot.png';
system $^X, '-S', 'exiftool', '-G1', '--System:all', '-json', 'dot.png';

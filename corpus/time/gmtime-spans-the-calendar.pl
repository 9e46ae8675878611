# gmtime handles times before 1970, leap days, fractions and years past 2038.
# features: gmtime
print scalar gmtime $_, "\n" for -1, 951_782_400, 4_107_542_400, 1.9, -1.1, -62_135_596_800, 2**40;

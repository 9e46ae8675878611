# sleep drops a fraction, and refuses a negative time.
# features: sleep, warnings
use warnings;
print sleep(0) <= 1 ? 'brief' : 'long', ' ', sleep(0.9) <= 1 ? 'brief' : 'long', ' ', sleep(-1), " $!\n";

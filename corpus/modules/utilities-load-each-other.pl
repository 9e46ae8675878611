# Loading one of the list utilities defines the functions of all three, and constant loads warnings.
use Scalar::Util ();
use constant ONE => 1;
print List::Util::sum(ONE, 2), ' ', Sub::Util::subname(\&ONE), "\n";
print defined &warnings::enabled ? "warnings is loaded\n" : "warnings is not loaded\n";

# -E enables say and the other features, which -e does not.
# features: switch:-E, switch:-e, say
system $^X, $_, 'print eval q{say("said"); fc("A")} // "plain", "\n"' for '-E', '-e';

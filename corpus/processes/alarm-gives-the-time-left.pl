# alarm gives what was left of the previous one, and 0 cancels it.
# features: alarm
print alarm(100), ' ', alarm(0) >= 99 ? 'about 100' : 'less', ' ', alarm(0), "\n";

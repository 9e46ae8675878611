# ** is exact for integers that fit, and binds tighter than minus.
print join(' ', 2**10, 3**40, 3**41, 2**-1, -2**2, (-2)**3, 2**3**2, 0**0, (-8)**(1 / 3), 2**0.5), "\n";

# %a shows the bits of a double, and rounds by the first digit dropped.
# features: sprintf
printf "%a %A %.1a %#.0a %+12.2a\n", ($_) x 5 for 1, 0.1, -255, 0, 5e-324, 0x1.081p0, 0x1.f8p0;

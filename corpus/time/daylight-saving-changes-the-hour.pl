# localtime skips an hour in spring, repeats one in autumn, and says which is which.
# features: localtime
# env: TZ=CET-1CEST,M3.5.0,M10.5.0/3
printf "%02d:%02d %d\n", (localtime $_)[2, 1, 8] for 1_711_846_740, 1_711_846_800, 1_729_989_000, 1_729_992_600;

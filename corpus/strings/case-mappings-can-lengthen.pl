# Full case mappings, title case and the final sigma.
# features: uc, ucfirst, lc
printf "%vx %vx %vx\n", uc, ucfirst, lc for "\x{fb01}x", "\x{1c6}", "\x{149}", "\x{130}", "\x{391}\x{3a3}";

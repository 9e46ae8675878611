# %% is a string like any other.
# features: sprintf
printf "[$_]\n" for '%%', '%3%', '%-3%', '%03%', '%.0%';

# -a splits each line into @F, passing over leading space, and implies -n.
# features: switch:-a, switch:-l, split
# switches: -al
# stdin: "  a  b\tc\n\n"
print scalar(@F), ":@F[-1, 0]";

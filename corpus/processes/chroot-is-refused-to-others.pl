# Only root may chroot.
# features: chroot, $!
# requires: not-root
print chroot('.') ? "allowed\n" : "$!\n";

# A module's registered category is on, off or fatal as its caller says.
# features: warnings
package Noisy {
    use warnings::register;
    sub act { warnings::warnif("noise $_[0]"); print warnings::enabled() ? "on\n" : "off\n" }
}
Noisy::act(1);
{ use warnings; Noisy::act(2) }
{ use warnings; no warnings 'Noisy'; Noisy::act(3) }
{ use warnings FATAL => 'Noisy'; eval { Noisy::act(4) }; print "died: $@" }
eval "use warnings 'absent'";
print $@ =~ /^(.*) at /, "\n";

# What require and do say of a C header, and of a name with a NUL in it.
use warnings;
@INC = ("lib\0more", 'lib');
for my $name ('stdio.h', 'stdio.ph', "strict.pm\0x") {
    eval { require $name };
    print $@ =~ s/\0/?/r;
}
print defined(do "a\0b") ? "found\n" : "$!\n";

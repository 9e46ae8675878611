# X! counts characters from the start of the string, including the one that @! has stopped within.
use warnings;
for my $template ('@!1 X!*', '@!1 X!1', '@!3 X!2', '@!3 X!3', '@!5 X!2', '@!5 X!3', '@!4 X!2', '@!7 X!3') {
    print "$template: ", eval { unpack "$template .!", "\x{100}\x{100}\x{100}ab" } // $@, "\n";
}

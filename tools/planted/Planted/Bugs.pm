# The planted bugs. A name starts with the fuzz domain that should find the bug.
package Planted::Bugs;

use strict;
use warnings;

BEGIN { no strict 'refs'; *$_ = \&{"Planted::$_"} for qw(calls first_argument patterns is_number) }

my @bugs = (
    'pack-signed-n-is-unsigned'          => first_argument(unpack => sub { s/n!/n/g }),
    'pack-big-endian-q-is-little'        => first_argument(pack   => sub { s/q>/q</g }),
    'pack-native-l-is-32-bits'           => first_argument(pack   => sub { s/(?<!\[)l!/l/g }),
    'pack-z-star-has-no-nul'             => first_argument(pack   => sub { s{(?<!/)Z\*(?!/)}{a*}g }),
    'pack-counted-A-keeps-blanks'        => first_argument(unpack => sub { s/A(?=[2-9])/a/g }),
    'pack-group-ignores-big-endian'      => first_argument(pack   => sub { s/\)>/)/g }),
    'pack-checksum-8-is-16'              => first_argument(unpack => sub { s/%8/%16/g }),
    'pack-x-does-not-align'              => first_argument(pack   => sub { s/x!/x/g }),
    'pack-h-in-brackets-is-H'            => first_argument(unpack => sub { s/h\[/H[/g }),
    'pack-v-length-is-big-endian'        => first_argument(pack   => sub { s{v/}{n/}g }),
    'pack-ber-128-is-127'                => calls(pack => sub { $_[1] = 127 if $_[0] =~ /^"w/ && ($_[1] // '') eq '128'; return }),

    'vec-odd-nybbles-are-swapped'        => calls(vec => sub { $_[1]-- if $_[2] eq '4' && is_number($_[1]) && $_[1] > 0 && $_[1] % 2; return }),
    'vec-64-bits-are-32-past-the-first'  => calls(vec => sub { $_[2] = 32 if $_[2] eq '64' && is_number($_[1]) && $_[1] > 0; return }),
    'vec-negative-offset-reads-first'    => calls(vec => sub { $_[1] = 0 if $_[2] eq '16' && is_number($_[1]) && $_[1] < 0; return }),
    'vec-offset-wraps-at-16-bits'        => calls(vec => sub { $_[1] %= 65536 if $_[2] eq '2' && is_number($_[1]) && $_[1] > 0; return }),
    'vec-24-bits-are-legal'              => calls(vec => sub { $_[2] = 32 if $_[2] eq '24'; return }),
    'vec-byte-256-saturates'             => sub { s/(vec\([^()]*, 8\) = )256\b/${1}255/g },

    'regex-possessive-plus-gives-back'   => patterns(sub { s/(?<!\\)\+\+/+/g }),
    'regex-lazy-range-is-greedy'         => patterns(sub { s/(\{\d,\d\})\?/$1/g }),
    'regex-R-misses-next-line'           => patterns(sub { s/\\R/(?:(?!\\x85)\\R)/g }),
    'regex-Z-is-z'                       => patterns(sub { s/\\Z/\\z/g }),
    'regex-K-does-nothing'               => patterns(sub { s/\\K/(?:)/g }),
    'regex-branch-reset-does-not'        => patterns(sub { s/\(\?\|/(?:/g }),
    'regex-atomic-group-gives-back'      => patterns(sub { s/\(\?>/(?:/g }),
    'regex-prune-does-nothing'           => patterns(sub { s/\(\*PRUNE\)/(?:)/g }),
    'regex-punct-misses-symbols'         => patterns(sub { s/\[:punct:\]/\\pP/g }),
    'regex-split-keeps-no-trailing-field' => patterns(sub { s/(\$s), -1\)/$1)/g }),

    'file-seek-from-the-end-is-off'      => calls(seek => sub { $_[1]++ if $_[2] eq '2' && $_[1] < 0; return }),
    'file-sysseek-backwards-stays'       => calls(sysseek => sub { $_[1] = 0 if $_[2] eq '1' && $_[1] < 0; return }),
    'file-read-negative-offset-appends'  => calls(read => sub { $_[3] = "length $_[1]" if ($_[3] // 0) < 0; return }),
    'file-syswrite-negative-offset-is-0' => calls(syswrite => sub { $_[3] = 0 if ($_[3] // 0) < 0; return }),
    'file-read-append-mode-overwrites'   => calls(open => sub { $_[1] =~ s/^"\+>>/"+</; return }),
    'file-sysopen-ignores-excl'          => calls(sysopen => sub { $_[2] =~ s/O_EXCL/0/; return }),
    'file-truncate-never-grows'          => calls(truncate => sub { $_[0] =~ /^"a"/ && $_[1] > 0 ? "(-s $_[0] && -s _ < $_[1] || truncate($_[0], $_[1]))" : undef }),
    'file-paragraphs-keep-blank-lines'   => sub { s{local \$/ = "";}{local \$/ = "\\n\\n";}g },

    'sprintf-alternate-octal-has-no-0'   => first_argument(sprintf => sub { s/%#(\d*o)/%$1/g }),
    'sprintf-zero-precision-g-is-2'      => first_argument(sprintf => sub { s/\.0g/.2g/g }),
    'sprintf-h-does-not-truncate'        => first_argument(sprintf => sub { s/(?<!h)hd/d/g }),
    'sprintf-left-string-pads-right'     => first_argument(sprintf => sub { s/%-(\d+\.\d+s)/%$1/g }),
    'sprintf-vector-ignores-width'       => first_argument(sprintf => sub { s/v\d+(?=[xd])/v/g }),

    'expr-rindex-ignores-position-0'     => calls(rindex => sub { $_[2] = 99 if ($_[2] // '') eq '0'; return }),
    'expr-substr-negative-length-is-off' => calls(substr => sub { $_[2]-- if @_ == 3 && is_number($_[2]) && $_[2] < 0; return }),
    'expr-splice-negative-length-is-0'   => calls(splice => sub { $_[2] = 0 if is_number($_[2]) && $_[2] < 0; return }),
    'expr-ucfirst-is-upper-not-title'    => calls(ucfirst => sub { "(ucfirst($_[0]) =~ tr/\\x{1c5}/\\x{1c4}/r)" }),
    'expr-shift-by-64-wraps'             => sub { s/<< 64\)/<< 0)/g },
    'expr-delete-local-is-for-good'      => sub { s/delete local /delete /g },
);

sub all {
    return map { { name => $bugs[2 * $_], filter => $bugs[2 * $_ + 1] } } 0 .. $#bugs / 2;
}

1;

// What `-v` and `-h` print.
import { architecture } from './library-path.ts';

export const versionReport = `
This is perl 5, version 36, subversion 0 (v5.36.0) built for ${architecture}
(tsperl, an implementation in TypeScript under the MIT License)

The Perl language and its library are Copyright 1987-2022, Larry Wall, and may be
copied under the Artistic License or the GNU General Public License.

`;

export const helpReport = (executable: string): string => `
Usage: ${executable} [switches] [--] [programfile] [arguments]
  -0[octal/xhex]    set the input record separator, $/ (NUL if no number follows)
  -a                split each line into @F (implies -n)
  -C[number/list]   treat the listed streams and arguments as UTF-8
  -c                compile the program, but do not run it
  -e code           run this line of code; may be repeated
  -E code           the same, with every optional feature on
  -F/pattern/       split on this pattern (implies -a)
  -g                read each file whole
  -i[extension]     edit the files that <> reads, keeping backups if an extension is given
  -Idirectory       look for modules here first; may be repeated
  -l[octal]         chomp each line read, and end each print with a separator
  -[mM][-]module    "use" or "no" a module first (-m imports nothing)
  -n                run the program for each line of input
  -p                the same, and print each line afterwards
  -s                turn -name=value arguments into variables
  -S                look for the program file in PATH
  -v                print the version
  -V[:name]         print the configuration, or one value from it
  -w                turn on warnings where no pragma decides
  -W                turn on all warnings everywhere
  -x[directory]     skip to the #!perl line, and change to the directory
  -X                turn off all warnings everywhere

`;

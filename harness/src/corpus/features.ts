// Everyday Perl, item by item: the rows of the feature matrix, and the tags that cases use for them.

export interface Feature {
  name: string;
  tags: string[];
}

/** Items whose tag is their name, after `prefix`. */
const words = (names: string, prefix = ''): Feature[] =>
  names.split(' ').map((name) => ({ name, tags: [prefix + name] }));

/** An item that is tagged with its name or any of `aliases`. */
const item = (name: string, ...aliases: string[]): Feature => ({ name, tags: [name, ...aliases] });

const packItem = (name: string, ...aliases: string[]): Feature => ({
  name,
  tags: [name, ...aliases].map((tag) => `pack:${tag}`).concat(name.length > 2 ? [name] : []),
});

export const featureAreas: { area: string; items: Feature[] }[] = [
  { area: 'conversion', items: words('chop chomp crypt hex oct int ord chr scalar defined undef') },
  {
    area: 'pack, unpack',
    items: [
      ...words('pack unpack'),
      ...words(
        'a A Z b B h H c C W U s S l L q Q i I j J n N v V w f d F D p P u x X @ . * ! < > / C0 U0',
        'pack:',
      ),
      packItem('counts'),
      packItem('[…]', '[]', '[...]'),
      packItem('groups', '()'),
      packItem('% checksums', '%', 'checksums'),
      packItem('comments', '#'),
      packItem('uuencoded files'),
    ],
  },
  {
    area: 'vec',
    items: [
      item('vec'),
      item('widths 1 to 64', 'vec:widths'),
      item('rvalue and lvalue', 'vec:lvalue', 'vec:rvalue'),
      item('growth', 'vec:growth'),
      item('with pack "b*"/"B*"', 'pack "b*"', 'pack "B*"'),
      item('the string bit operators', 'string bit operators'),
      item('four-argument select'),
    ],
  },
  {
    area: 'strings',
    items: words(
      'index rindex length pos substr study lc uc lcfirst ucfirst quotemeta join sprintf printf x tr',
    ),
  },
  { area: 'maths', items: words('sin cos atan2 sqrt exp log abs rand srand') },
  {
    area: 'lists, hashes',
    items: words(
      'grep map splice shift unshift push pop split sort reverse wantarray keys values each delete exists',
    ),
  },
  {
    area: 'regex',
    items: [
      ...words('m// s/// qr//'),
      item('any delimiter'),
      ...words('classes ranges anchors \\b alternation'),
      item('greedy and lazy quantifiers', 'quantifiers'),
      ...words("back-references /g /i /m /s /x /e /r $1 $& $` $' $+"),
    ],
  },
  {
    area: 'open',
    items: [
      item('open'),
      item('one argument'),
      item('two and three arguments'),
      ...words('< > >> +< +> +>> & &='),
      item('"| cmd"'),
      item('"cmd |"'),
      ...words('"|-" "-|" :raw :utf8 :crlf'),
      item(':encoding(…)', ':encoding'),
      item('in-memory files'),
      ...words('sysopen O_* binmode close'),
    ],
  },
  {
    area: 'handles',
    items: [
      ...words('barewords lexicals globs'),
      item('handles kept in hashes and passed to subs'),
      item('print {$fh}'),
      item('local *STDOUT'),
      item('reopening STDOUT and STDERR'),
      ...words('DATA ARGV ARGVOUT'),
      item('closed and never-opened handles'),
    ],
  },
  {
    area: 'reading, writing',
    items: [
      ...words('<FH> readline <> $ARGV $/'),
      item('the do { local $/; <FH> } slurp'),
      ...words('eof getc read sysread syswrite'),
      item('with offsets'),
      ...words('seek sysseek tell truncate print printf say select $| $. $, $\\ fileno flock fcntl'),
    ],
  },
  {
    area: 'file tests',
    items: [
      ...words('-r -w -x -o -R -W -X -O -e -z -s -f -d -l -p -S -b -c -t -u -g -k -T -B -M -A -C'),
      item('on names'),
      item('handles and _'),
      item('stacked'),
    ],
  },
  {
    area: 'file system',
    items: [
      ...words('stat lstat rename unlink link symlink readlink chmod chown umask utime mkdir rmdir chdir'),
      ...words('opendir readdir telldir seekdir rewinddir closedir glob'),
    ],
  },
  {
    area: 'processes',
    items: [
      ...words('system exec'),
      item('{PROGRAM} LIST'),
      ...words('backticks fork pipe wait waitpid kill sleep alarm exit $? %ENV %SIG syscall'),
      item('require "syscall.ph"'),
      ...words('chroot times'),
    ],
  },
  {
    area: 'errors, control',
    items: [
      ...words('eval die warn $@ $! $SIG{__DIE__} $SIG{__WARN__} caller local my our state do END'),
      item('the exit status after die'),
    ],
  },
  { area: 'time', items: words('time gmtime localtime') },
  {
    area: 'command line',
    items: [
      ...words('@ARGV $0'),
      ...words('-e -E -n -p -l -a -F -i -0 -w -c -I -M -s -x -C -v', 'switch:'),
      item('switches on the #! line'),
      item('a program on standard input'),
    ],
  },
  {
    area: 'modules',
    items: [
      ...words('strict warnings'),
      item('use v5.10'),
      ...words('packages bless POD Fcntl File::Copy Data::Dumper Test::More prove'),
      item('Module::Starter', 'module-starter'),
      ...words('Text::CSV XML::Simple DBI DBD::Pg'),
    ],
  },
];

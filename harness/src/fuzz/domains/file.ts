// The file domain: stateful sequences over several handles and files.
import type { Domain } from '../domain.ts';
import { anyOf, anyWord, form, integer, just, listOf, oneOf, perl, wordOf } from '../grammar.ts';
import * as handles from './file-handles.ts';

const { data, definedOrError, handle, path, permissions, trueOrError } = handles;

const fileTest = wordOf('file test', '-e -s -z -f -d -l -r -w -x -o -R -W -X -O -p -S -b -c -u -g -k -T -B');
const tested = oneOf('tested', { name: [3, path], handle });

/** Times, inodes and a folder's size vary, so only the other fields are shown. */
const statFields = (call: string) =>
  `{ $! = 0; my @stat = ${call}; show(@stat ? ($stat[2], -d _ ? () : @stat[3, 7]) : "failed: $!") }`;

const inspecting = oneOf('inspect', {
  test: [
    4,
    form(
      [fileTest, tested],
      (test, target) =>
        `$! = 0; show(${test === '-s' ? `-d ${target} || ` : ''}(${test} ${target}) // "undef: $!");`,
    ),
  ],
  stacked: perl`show(scalar(${anyWord('-f -e -w')} ${anyWord('-e -f -r -z')} ${tested}));`,
  _: perl`stat(${path}); show(scalar(${anyWord('-e -f -d -z -x')} _));`,
  stat: [2, form([tested], (target) => statFields(`stat(${target})`))],
  lstat: form([path], (target) => statFields(`lstat(${target})`)),
  readlink: definedOrError(perl`readlink(${path})`),
  glob: [0.7, perl`show(glob("${wordOf('glob', '* ? [ab] {b,a,z} d/* */ z*')}"));`],
  readdir: form(
    [anyOf(just('"."'), path)],
    (folder) =>
      `{ $! = 0; show(opendir(my $dir, ${folder}) || "false: $!"); show(sort(readdir($dir))); show(closedir($dir)) }`,
  ),
  'seek in a folder': [
    0.4,
    just(
      '{ opendir(my $dir, "."); readdir($dir); my $at = telldir($dir); my $next = readdir($dir); seekdir($dir, $at); show($next eq readdir($dir)); rewinddir($dir); show(scalar(() = readdir($dir))) }',
    ),
  ],
});

const changing = oneOf('change', {
  unlink: [2, trueOrError(perl`unlink(${path}${anyOf([2, just('')], perl`, ${path}`)})`)],
  rename: [2, trueOrError(perl`rename(${path}, ${path})`)],
  link: trueOrError(perl`link(${path}, ${anyOf(just('"b"'), path)})`),
  symlink: [1.5, trueOrError(perl`symlink(${path}, ${anyOf([3, just('"l"')], path)})`)],
  mkdir: [
    2,
    trueOrError(
      perl`mkdir(${anyOf([2, just('"d"')], path)}${anyOf(just(''), perl`, ${anyWord('0700 0755 0777')}`)})`,
    ),
  ],
  rmdir: trueOrError(perl`rmdir(${anyOf(just('"d"'), path)})`),
  truncate: [1.5, trueOrError(perl`truncate(${path}, ${handles.newSize})`)],
  chmod: [
    1.5,
    trueOrError(
      perl`chmod(${permissions}, ${anyOf([4, path], just('$f'))}${anyOf([2, just('')], perl`, ${path}`)})`,
    ),
  ],
  umask: [0.7, perl`show(umask(${anyWord('077 027 0 022')}));`],
  utime: [
    0.7,
    form(
      [integer(0, 2e9), path],
      (time, target) => `show(utime(7, ${time}, ${target}) && join " ", (stat ${target})[8, 9]);`,
    ),
  ],
});

const step = oneOf('step', {
  read: [5, handles.reading],
  write: [4, handles.writing],
  position: [4, handles.positioning],
  open: [2, trueOrError(handles.opening(handle))],
  control: [2, handles.controlling],
  inspect: [2, inspecting],
  change: [2, changing],
});

const setup = oneOf('setup', {
  file: [8, perl`{ open(my $out, ">", "a"); print $out ${data} }`],
  'folder and link': perl`{ open(my $out, ">", "a"); print $out ${data}; mkdir "d"; symlink "a", "l" }`,
});

const contents =
  'close $_ for grep { defined && defined fileno $_ } $f, $g; show(map { local $/; my $in; open($in, "<", $_) ? scalar <$in> : undef } "a", "b");';

/** Declares only what a case uses, so that a shrunk one stays short. */
function declarations(source: string): string {
  const constants = [...new Set(source.match(/\b(O|F|LOCK)_[A-Z]+\b/g))];
  const variables = ['$f', '$g'].filter((name) => new RegExp(`\\${name}\\b`).test(source));
  return [
    constants.length > 0 && `use Fcntl qw(${constants.join(' ')});`,
    variables.length > 0 && `my (${variables.join(', ')});`,
    /\bH\b/.test(source) && 'no warnings "once"; local *H;',
    source.includes('$memory') && 'my $memory = "in\\nmemory\\n";',
  ]
    .filter(Boolean)
    .join(' ');
}

export const file: Domain = {
  name: 'file',
  batchSize: 1000,
  usesFiles: true,
  grammar: form(
    [
      anyOf(just(''), [9, setup]),
      anyOf(just(''), [19, trueOrError(handles.opening(just('$f')))]),
      anyOf([1.5, just('')], trueOrError(handles.opening(anyWord('$g H')))),
      listOf(step, 1, 7),
      anyOf(just(''), [9, just(contents)]),
    ],
    (files, opened, alsoOpened, steps, ending) => {
      const lines = [files, opened, alsoOpened, ...steps, ending].filter(Boolean);
      if (lines.some((line) => line.includes('$memory')) && ending) lines.push('show($memory);');
      const [first, ...rest] = lines;
      return [`${declarations(lines.join('\n'))} ${first}`.trimStart(), ...rest];
    },
  ),
};

import { symlinkSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import t from 'tap';
import { importSources } from './sources.js';
import { matching, planted, Project } from './support.js';

const script = `#!/usr/bin/perl
# args: 3
use strict;
use warnings;

sub total {
    my $sum = 0;
    $sum += $_ for @_;
    return $sum;
}

my $count = 0;
while ($count < $ARGV[0]) {
    $count++;
    print "line $count: ", total(1 .. $count), "\\n";
    if ($count == 2) {
        print "size of the record: ", length(pack("a20 l! n", "some long text", 123456, 7)), "\\n";
    }
}
print "done\\n";
`;

t.test('a script shrinks by blocks, lines, tokens and literals', async (t) => {
  const project = new Project(t, { 'big.pl': script, 'fine.pl': matching });
  const subject = ['--subject', planted('pack-native-l-is-32-bits')];
  const { status, stdout } = await project.perlproof('reduce', 'big.pl', '--sandbox', 'off', ...subject);
  t.equal(status, 0);
  t.match(stdout, /^# args: 3\nprint ?.{0,8}pack\("l!"\).?\n$/);
  project.write({ 'small.pl': stdout });
  t.equal((await project.perlproof('run', 'small.pl', ...subject)).status, 1);
  await project.refuses(
    ['reduce', 'fine.pl', '--sandbox', 'off', ...subject],
    /no difference to reduce: its verdict is match/,
  );
});

t.test('a reduced program has the fields that it ran under, once each', async (t) => {
  const { withFieldsOf } = await importSources('reduce', ['corpus/header']);
  const whole = '#!perl\n# features: vec\n# args: 3\n1;\n';
  t.equal(withFieldsOf(whole, whole), '#!perl\n# args: 3\n# features: vec\n1;\n', 'as after Ctrl-C');
  t.equal(withFieldsOf('# Title\n \n# args: 3\n1;', '1;'), '# args: 3\n1;', 'after a line of blanks');
  t.equal(withFieldsOf('\xef\xbb\xbf# args: 3\n1;', '1;'), '# args: 3\n1;', 'after a byte-order mark');
  t.equal(withFieldsOf('1;\n# args: late\n2;', '# args: late\n2;'), '2;', 'a comment does not become one');
});

t.test('without bubblewrap, the sandbox must be waived', async (t) => {
  const project = new Project(t, { 'a.pl': matching, 'bin/empty': '' });
  symlinkSync(execFileSync('perl', ['-e', 'print $^X'], { encoding: 'utf8' }), project.path('bin/perl'));
  const without = (...args) =>
    project.start([...args, 'a.pl', '--subject', 'perl'], { PATH: project.path('bin') }).ended;
  t.match(await without('reduce'), { status: 2, stderr: /reduce needs the sandbox.*--sandbox off/ });
  t.match(await without('run', '--sandbox', 'on'), { status: 2, stderr: 'bubblewrap is not installed' });
  t.match(await without('run'), { status: 0, stdout: 'Sandbox: off' });
});

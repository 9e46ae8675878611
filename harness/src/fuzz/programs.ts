// Cases as Perl programs: one on its own, or many in a batch.
import type { Bytes, Observation, Program } from '../exec/observation.ts';
import type { Domain } from './domain.ts';

/** Prints undef, the character flag (`u`) and, in hex, any string that is not plain. It runs no regex. */
const show =
  'use warnings; sub show { my @all = @_; print join(" ", map { !defined ? "undef" : (utf8::is_utf8($_) ? "u" : "") . (tr/ !#-~//c ? sprintf("<%vx>", $_) : qq("$_")) } @all), "\\n" }';

function prelude({ helpers = {} }: Domain, source: string): string[] {
  return [
    show,
    ...Object.entries(helpers).flatMap(([word, helper]) => (source.includes(word) ? [helper] : [])),
  ];
}

export function standaloneSource(domain: Domain, lines: string[]): string {
  return `${[...prelude(domain, lines.join('\n')), ...lines].join('\n')}\n`;
}

const marker = '#case ';
const separator = 'END_OF_CASE';
const folderFence = [' umask 022; mkdir "case$_[0]"; chdir "case$_[0]" or die $!;', ' chdir ".." or die $!;'];
/** A case can turn perl's one true or false into a character string, which every later case would then get. */
const booleanFence = 'eval { utf8::downgrade($_) for !0, !1 };';
const matched = '#matched\n';

/** Each case is a string `eval`, which gives it its own scope, errors and compile-time warnings. */
export function batchProgram(domain: Domain, cases: string[][]): Program {
  // A sub sees its caller's last match, and a call is less to compile in each case than the test itself.
  const probe = domain.matchTest ? `print "${matched.trim()}\\n" if ${domain.matchTest}; ` : '';
  const texts = cases.map((lines) => `${lines.join('\n')}\n${separator}\n`).join('');
  const [enter, leave] = domain.usesFiles ? folderFence : ['', ''];
  const source = `${prelude(domain, texts).join('\n')}
$| = 1;
sub mark { print "\\n${marker}$_[0]\\n"; print STDERR "\\n${marker}$_[0]\\n" }
${probe && `sub survived { ${probe}1 }\n`}sub run_case {
    mark($_[0]); ${booleanFence}${enter}
    eval "#line 1 case\\n$_[1];${probe ? '&survived' : 1}" or do { print "died\\n"; print STDERR $@ };${leave}
}
my @cases = split /${separator}\\n/, <<'END_OF_CASES';
${texts}END_OF_CASES
for my $number (0 .. ${cases.length - 1}) { run_case($number, $cases[$number]) }
mark(${cases.length});
`;
  return { name: 'batch.pl', source, printsProgress: true };
}

/** What one case of a batch showed. */
export interface CaseRun extends Observation {
  hasDied: boolean;
  hasMatched: boolean;
}

/** The text after each marker, as far as they come in order. What precedes the first belongs to it. */
function sections(output: Bytes): Bytes[] {
  const [preamble, ...pieces] = output.split(`\n${marker}`);
  const found: Bytes[] = [];
  for (const piece of pieces) {
    const label = `${found.length}\n`;
    if (!piece.startsWith(label)) break;
    found.push((found.length === 0 ? preamble : '') + piece.slice(label.length));
  }
  return found;
}

/**
 * The runs of a batch's first cases: all of them, or up to the one in which the program ended, which gets
 * that ending. None, if the output does not say which that was.
 */
export function splitBatch(batch: Observation, count: number): CaseRun[] {
  const [stdouts, stderrs] = [batch.stdout, batch.stderr].map(sections);
  if (stdouts.length === 0 || stderrs.length > stdouts.length) {
    return count === 1 ? [{ ...batch, hasDied: true, hasMatched: false }] : [];
  }
  const started = Math.min(stdouts.length, count);
  const trees = Array.from({ length: started }, (): Observation['files'] => []);
  for (const entry of batch.files) {
    const [, number, path] = /^case(\d+)\/(.*)$/s.exec(entry.path) ?? [];
    trees[Number(number)]?.push({ ...entry, path });
  }
  return trees.map((files, at) => {
    const isLast = at === started - 1;
    const [stdout, stderr] = [stdouts, stderrs].map((all) =>
      isLast ? all.slice(at).join('') : (all[at] ?? ''),
    );
    const ending = isLast ? batch.ending : ({ kind: 'exit', status: 0 } as const);
    return {
      stdout: stdout.replace(matched, ''),
      stderr,
      ending,
      files,
      durationMs: batch.durationMs,
      hasDied: stdout.endsWith('died\n'),
      hasMatched: stdout.includes(matched),
    };
  });
}

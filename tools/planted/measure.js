// Fuzzes each planted bug in its domain, and reports the time to find it and the size of the result.
// Usage: npm run planted -- [--seed N] [--time 20s] [NAME_PART...]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { fuzz } from 'perlproof';

const targets = { seconds: 20, findings: 3, lines: 10 };

const folder = fileURLToPath(new URL('.', import.meta.url));
const { values: options, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string', default: '1' }, time: { type: 'string', default: '20s' } },
});

function bugNames() {
  const list = 'require Planted; require Planted::Bugs; print "$_->{name}\\n" for Planted::Bugs::all()';
  const names = execFileSync('perl', [`-I${folder}`, '-e', list], { encoding: 'utf8' })
    .trim()
    .split('\n');
  return names.filter((name) => wanted.length === 0 || wanted.some((part) => name.includes(part)));
}

/** The campaign runs its whole time, because a bug must stay few findings however often it is met. */
async function measure(name) {
  let seconds;
  const { campaigns } = await fuzz({
    subject: `perl -I"${folder}" -MPlanted=${name}`,
    domain: [name.split('-')[0]],
    ...options,
    onProgress({ findings, elapsedMs }) {
      if (findings > 0) seconds ??= elapsedMs / 1000;
    },
  });
  const findings = campaigns[0].findings.filter(({ kind }) => kind !== 'oracle-crash');
  return {
    seconds,
    findings: findings.length,
    lines: Math.min(...findings.map(({ source }) => source.trimEnd().split('\n').length)),
    seen: `${findings.reduce((sum, { count }) => sum + count, 0)}/${campaigns[0].domains[0].cases}`,
  };
}

const row = (name, ...cells) =>
  console.log(name.padEnd(38) + cells.map((cell) => String(cell).padStart(12)).join(''));

const names = bugNames();
let met = 0;
row('bug', 'seconds', 'findings', 'lines', 'seen/cases');
for (const name of names) {
  const result = await measure(name);
  const isMet = result.findings > 0 && Object.entries(targets).every(([key, most]) => result[key] <= most);
  if (isMet) met++;
  row(
    name,
    result.seconds?.toFixed(1) ?? '-',
    result.findings,
    result.lines,
    result.seen,
    isMet ? '' : 'MISSED',
  );
}
console.log(
  `${met} of ${names.length} found within ${targets.seconds} s, as at most ${targets.findings} findings, in at most ${targets.lines} lines.`,
);
process.exitCode = met === names.length && met > 0 ? 0 : 1;

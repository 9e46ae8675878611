// Mangled and truncated input gives a result or a clean error, never another exception.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import t from 'tap';
import { run } from 'perlproof';
import { diverging, root, wrong } from './support.js';
import { importSources } from './sources.js';

const {
  configFormat,
  formatRanges,
  subtractRanges,
  resultsFormat,
  resultsJsonSchema,
  parseStored,
  parseHeader,
  HarnessError,
  joinWords,
  splitWords,
  baselineFormat,
  parseList,
  parseTap,
} = await importSources('parsers', [
  'cli/config',
  'compare/ranges',
  'compare/results',
  'compare/stored',
  'corpus/header',
  'exec/errors',
  'exec/shell-words',
  'gate/baseline',
  'suite/list',
  'suite/tap',
]);

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 1000) };
const holds = (t, name, ...property) =>
  t.doesNotThrow(() => fc.assert(fc.property(...property), settings), name);

const insertion = fc.oneof(
  fc.uint8Array({ maxLength: 4 }).map((bytes) => String.fromCharCode(...bytes)),
  fc.constantFrom(
    'null',
    '[]',
    '{}',
    '-1',
    '1e999',
    '"',
    "'",
    '\\',
    '\n',
    '\t',
    ',',
    '"__proto__":1,',
    '['.repeat(5000),
  ),
);

function mangled(sample) {
  const edit = fc.tuple(
    fc.noBias(fc.nat(sample.length)),
    fc.constantFrom(0, 1, 1, 4, 20, Infinity),
    insertion,
  );
  const apply = (text, [at, length, inserted]) => text.slice(0, at) + inserted + text.slice(at + length);
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => Buffer.from(edits.reduce(apply, sample), 'latin1'));
}

const stored = (format) => (bytes, path) => parseStored(bytes, path, format);
const indented = (value) => JSON.stringify(value, null, 1);

const parsers = {
  header: [
    parseHeader,
    `# Title\n# features: a, b\n# args: 'x y'\n# stdin: "\\xff"\n# env: A=1\n# fixtures: f\n# requires: A::B, perl 5.36\n# expect: silence\n1;`,
  ],
  config: [
    stored(configFormat),
    indented({
      implementations: { a: 'perl' },
      subject: ['a'],
      limits: { timeout: '1s' },
      ignore: ['stderr'],
    }),
  ],
  baseline: [
    stored(baselineFormat),
    indented({
      format: 1,
      oracleVersion: '5.36.0',
      suite: { 'a.t': { verdict: 'diverge', failed: '1,3-4', reason: '' } },
    }),
  ],
  results: [stored(resultsFormat), indented(await run({ eval: [diverging], subject: wrong }))],
  list: [parseList, 'area\tfile\tassertions\nbasics\tbase/if.t\t2\n'],
};

for (const [name, [parse, sample]] of Object.entries(parsers)) {
  t.test(name, async (t) => {
    holds(t, 'mangled', mangled(sample), (bytes) => {
      try {
        parse(bytes, 'the/file');
        return true;
      } catch (error) {
        return error instanceof HarnessError && error.message.includes('the/file');
      }
    });
    const windows = `\ufeff${sample.replaceAll('\n', '\r\n')}`;
    for (const bytes of [
      Buffer.from(windows),
      Buffer.from(windows, 'utf16le'),
      Buffer.from(windows, 'utf16le').swap16(),
    ]) {
      t.strictSame(parse(bytes, 'f'), parse(Buffer.from(sample), 'f'), 'as Windows saves it');
    }
  });
}

t.test('TAP, words and ranges', async (t) => {
  holds(
    t,
    'any output is read as TAP',
    mangled('1..3\nok 1 - a\nnot ok 2 # TODO b\nok 3 # skip\n'),
    (bytes) => parseTap(bytes.toString('latin1')).assertions.size <= 6,
  );
  holds(
    t,
    'quoting undoes splitting',
    fc.array(fc.string()),
    (words) => indented(splitWords(joinWords(words))) === indented(words),
  );
  const numbers = fc
    .uniqueArray(fc.integer({ min: 1, max: 30 }), { maxLength: 25, size: 'max' })
    .map((all) => all.sort((a, b) => a - b));
  holds(
    t,
    'ranges subtract as sets do',
    numbers,
    numbers,
    (from, without) =>
      subtractRanges(formatRanges(from), formatRanges(without)) ===
      formatRanges(from.filter((each) => !without.includes(each))),
  );
});

t.test('the published schema is the one in use (npm run schema writes it)', async (t) => {
  t.strictSame(JSON.parse(readFileSync(`${root}docs/results.schema.json`, 'utf8')), resultsJsonSchema());
});

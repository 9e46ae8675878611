// Keeps a generated pattern clear of the places where perl 5.36 is wrong, or only shows its optimiser.

export interface Trial {
  source: string;
  flags: string;
  subject: string;
  isUpgraded: boolean;
}

const hasCharacterSubject = ({ subject, isUpgraded }: Trial) => isUpgraded || /[^\0-\xff]/.test(subject);

const token =
  /\\.|\(\?\[ .*? \]\)|\[\^?\]?(?:\\.|\[:\^?\w+:\]|[^\]])*\]|\(\?\??\{.*?\}\)|\(\*[A-Z:][^)]*\)|\(\*\w+:|\((?:\?(?:<?[=!]|>|(?=\()))?|\) *[*+?{]?|[^]/g;

/** Rewrites each token, given the opening and closing of every group round it, such as `(?>)` or `()*`. */
function rewrite(source: string, change: (text: string, groups: string[]) => string): string {
  const open: { marks: string }[] = [];
  const placed = [...source.matchAll(token)].map(([text]) => {
    if (text.startsWith('(') && !text.endsWith(')')) open.push({ marks: text });
    const groups = [...open];
    if (text.startsWith(')')) (open.pop() ?? { marks: '' }).marks += text;
    return { text, groups };
  });
  return placed
    .map(({ text, groups }) =>
      change(
        text,
        groups.map(({ marks }) => marks),
      ),
    )
    .join('');
}

const isRepeated = (group: string) => !group.endsWith(')');
const hasCalls = (source: string) => /\(\?([-+]?\d|R\)|&|P>)/.test(source);

/** Each gives the pattern to use in place of the trial's. */
const fences: ((trial: Trial) => string)[] = [
  // In a character string, a letter that is to match no times matches once: "\N{U+62}" =~ /^b{0}$/.
  (trial) => (hasCharacterSubject(trial) ? trial.source.replace(/\{0(,0)?\}/g, '{0,1}') : trial.source),

  // "\N{U+73}s" =~ /\K(?i:[\xdf])/ fails, though it matches without the \K.
  (trial) =>
    hasCharacterSubject(trial) ? trial.source.replaceAll('(?i:[\\xdf])', '(?iu:[\\xdf])') : trial.source,

  // An empty lookahead is false as a condition: "a" =~ /^(?(?=)a|b)/ fails.
  ({ source }) => source.replaceAll('(?(?=)', '(?(?=.?)'),

  // An atomic script run repeats once at most: "bb" =~ /(*asr:b)+/ matches one letter.
  ({ source }) =>
    rewrite(source, (text, groups) => (text === '(*asr:' && groups.some(isRepeated) ? '(*sr:' : text)),

  // Inside a loop, an assertion or a call, what a verb does depends on which of perl's opcodes run it:
  // "" =~ /(?:(*THEN).)*+/ fails, and "b" =~ /(?>(*COMMIT)bb)*/ too.
  ({ source }) =>
    rewrite(source, (text, groups) => {
      const isEnclosed = groups.some((group) => group !== '()') || (groups.length > 0 && hasCalls(source));
      return /^\(\*(ACCEPT|COMMIT|PRUNE|SKIP|THEN)/.test(text) && (isEnclosed || /\(\?[R0]\)/.test(source))
        ? '(?:)'
        : text;
    }),

  // What these verbs rule out depends on which starts the optimiser skips, and `(??{ })` stops it skipping.
  ({ source }) => (/\(\*(COMMIT|SKIP)/.test(source) ? `(??{""})(?:${source})` : source),
];

export const fenced = (trial: Trial): string =>
  fences.reduce((source, fence) => fence({ ...trial, source }), trial.source);

/** With these, whether a repeat is said to match nothing follows perl's estimate of its length, not the length. */
const hardToMeasure = /\(\*[A-Z]|\(\*asr|\(\?\[|\(\?\(|\{0(,0)?\}|\{2,1\}|\[\^|\\b\{/i;

/** Turns off the warnings that perl gives a varying number of times. */
export function pragmasFor({ source, flags }: Trial): string {
  // Under /l, perl warns of a wide character each time that it looks at one.
  const categories = [
    flags.includes('l') && 'locale',
    (hardToMeasure.test(source) || hasCalls(source)) && 'regexp',
  ];
  return categories.map((category) => (category ? `no warnings "${category}"; ` : '')).join('');
}

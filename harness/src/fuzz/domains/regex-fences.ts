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

/** A leading `(??{ })` keeps the optimiser from skipping any start. `\G` must stay in front. */
const unoptimised = (source: string) => source.replace(/^(\\G)?(.*)$/s, '$1(??{""})(?:$2)');

function hasOptionalLookahead(source: string): boolean {
  let isFound = false;
  rewrite(source, (text, groups) => {
    const isAhead = groups.some((group) => /^\((\?=|\*pla|\*positive_lookahead)/.test(group));
    isFound ||= isAhead && /^(\) *)?[*?{|]$/.test(text);
    return text;
  });
  return isFound;
}

function misleadsOptimiser(trial: Trial): boolean {
  const { source, flags } = trial;
  const ignoresCase = flags.includes('i') || /\(\?\^?i/.test(source);
  return (
    // What a verb rules out depends on which starts are skipped.
    /\(\*(COMMIT|PRUNE|SKIP|THEN)/.test(source) ||
    // The search for a \b{…} misses the end: "a" =~ /\b{wb}/g matches once.
    /\\[bB]\{/.test(source) ||
    // What is optional in a lookahead or a conditional is taken to be required: "b" =~ /(?=a*)b/ fails.
    source.includes('(?(') ||
    hasOptionalLookahead(source) ||
    // The possible first characters lack some wide ones: "\x{212a}" =~ /\K(?i:k)/ fails.
    (hasCharacterSubject(trial) &&
      (flags.includes('l') || (ignoresCase && /\\K|\(\?\{|\(\*[A-Z:]/.test(source))))
  );
}

/** Each gives the pattern to use in place of the trial's. */
const fences: ((trial: Trial) => string)[] = [
  // In a character string, a letter that is to match no times matches once: "\N{U+62}" =~ /^b{0}$/.
  (trial) => (hasCharacterSubject(trial) ? trial.source.replace(/\{0(,0)?\}/g, '{0,1}') : trial.source),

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

  // After (*PRUNE) or the like, a (*THEN) elsewhere in the pattern lets some abandoned choices be tried.
  ({ source }) => (/\(\*(COMMIT|PRUNE|SKIP)/.test(source) ? source.replaceAll('(*THEN)', '(?:)') : source),

  // A later \p does not give an earlier (?i:ss) Unicode rules: "\xdf" =~ /(?i:ss)\pL?/ fails.
  ({ source, flags }) =>
    /\\[pPN]|\\[bB]\{|\(\?\[|sr:/.test(source) && !/[alu]/.test(flags)
      ? source.replaceAll('(?i:ss)', '(?iu:ss)')
      : source,

  // A repeated \R gives back half of a CR LF: "\r\r\n" =~ /^\R{1,2}\n/ matches.
  ({ source, subject }) =>
    subject.includes('\r\n') ? source.replace(/\\R(?=\)* *[*+?{])/g, '(?:\\R|(?!))') : source,

  (trial) => (misleadsOptimiser(trial) ? unoptimised(trial.source) : trial.source),
];

export const fenced = (trial: Trial): string =>
  fences.reduce((source, fence) => fence({ ...trial, source }), trial.source);

/** With these, whether a repeat is said to match nothing follows perl's estimate of its length, not the length. */
const hardToMeasure = /\(\*[A-Z]|\(\*asr|\(\?\[|\(\?\(|\{0(,0)?\}|\{2,1\}|\[\^|\\b\{/i;

/** Turns off the warnings that perl gives a varying number of times. */
export function pragmasFor({ source, flags }: Trial, isLoop: boolean): string {
  // Under /l, perl warns of a wide character each time that it looks at one, and cannot tell how long \xdf is.
  const forLocale = flags.includes('l') ? ['locale', 'experimental::vlb'] : [];
  // In a loop it compiles some interpolated patterns afresh for each match.
  const varies = isLoop || hardToMeasure.test(source) || hasCalls(source);
  const categories = varies ? [...forLocale, 'regexp'] : forLocale;
  return categories.length > 0 ? `no warnings qw(${categories.join(' ')}); ` : '';
}

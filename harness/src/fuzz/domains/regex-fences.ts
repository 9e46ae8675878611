// Keeps a generated pattern clear of the places where perl 5.36 is wrong, or only shows its optimiser.

export interface Trial {
  source: string;
  flags: string;
  subject: string;
  isUpgraded: boolean;
}

const hasCharacterSubject = ({ subject, isUpgraded }: Trial) => isUpgraded || /[^\0-\xff]/.test(subject);

const token =
  /\\[gk](?:[{<'].*?[}>']|-?\d+)|\\[1-9]\d*|\(\?P=\w+\)|\\.|\(\?\[ .*? \]\)|\[\^?\]?(?:\\.|\[:\^?\w+:\]|[^\]])*\]|\(\?\??\{.*?\}\)|\(\*[A-Z:][^)]*\)|\(\*\w+:|\((?:\?(?:<?[=!]|>|P?[<']\w+[>']|\(\w+\)|\([<']\w+[>']\)|\(R&\w+\)|))?|\) *[*+?{]?|[^]/g;

/** Rewrites each token, given the opening and closing of every group round it, such as `(?>)` or `()*`. */
function rewrite(source: string, change: (text: string, groups: string[]) => string): string {
  const open: { marks: string }[] = [];
  const placed = [...source.matchAll(token)].map(([text]) => {
    if (text.startsWith('(?(') || (text.startsWith('(') && !text.endsWith(')'))) open.push({ marks: text });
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

const isTransparent = (group: string) => /^\((\?(P?[<']\w+[>'])?)?\)$/.test(group);
const isNegative = (group: string) => /^\((\?<?!|\*nl[ab])/.test(group);
const hasRepeatedGroup = (source: string) => /\) *[*+?{]/.test(source);
const isRepeated = (group: string) => !group.endsWith(')');
const hasCalls = (source: string) => /\(\?([-+]?\d|R\)|&|P>)/.test(source);

/** Hides from the optimiser what a match begins with and what it must hold. `\G` must stay in front. */
const unoptimised = (source: string) => source.replace(/^(\\G)?(.*)$/s, '$1(??{""})(?:$2|(?!))');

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
    // The text that a repeated atomic group must hold is worked out wrongly: "1AAAAa" =~ /1+(?:(?>A{1})A){2}a/ fails.
    (/\(\?>|\(\*atomic|\}\+/.test(source) && /\) *\{/.test(source)) ||
    // The possible first characters lack some wide ones: "\x{212a}" =~ /\K(?i:k)/ fails.
    (hasCharacterSubject(trial) &&
      (flags.includes('l') || (ignoresCase && /\\K|\(\?\{|\(\*[A-Z:]/.test(source))))
  );
}

/** Each gives the pattern to use in place of the trial's. */
const fences: ((trial: Trial) => string)[] = [
  // In a character string, a letter that is to match no times matches once: "\N{U+62}" =~ /^b{0}$/.
  (trial) => (hasCharacterSubject(trial) ? trial.source.replace(/\{0(,0)?\}/g, '{0,1}') : trial.source),

  // A pattern's first wide character makes perl parse it again, and forget the script run that it was in:
  // "c\x{416}" =~ /(*sr:c\x{416})/ matches.
  ({ source }) =>
    /sr:.*\\[xNo]\{/s.test(source) ? source.replace(/^(\\G)?/, '$1(?:\\x{100}(?!))?') : source,

  // A lazy repeat before wide text that bytes cannot hold makes the next repeat lazy too:
  // "aa" =~ /a??a\x{660}|a?a/ matches one letter.
  (trial) =>
    hasCharacterSubject(trial)
      ? trial.source
      : trial.source.replace(/(?<![\\(])[*+?}]\?(?! *[*+?{])(?=[^|]*\\[xNo]\{[^}]{3})/g, '$&(?:|(?!))'),

  // An atomic script run repeats once at most: "bb" =~ /(*asr:b)+/ matches one letter.
  ({ source }) =>
    rewrite(source, (text, groups) => (text === '(*asr:' && groups.some(isRepeated) ? '(*sr:' : text)),

  // Inside a loop, an assertion or a call, what a verb does depends on which of perl's opcodes run it:
  // "" =~ /(?:(*THEN).)*+/ fails, and "b" =~ /(?>(*COMMIT)bb)*/ too.
  ({ source }) =>
    rewrite(source, (text, groups) => {
      const isEnclosed =
        source.includes('(?(') ||
        groups.some((group) => !isTransparent(group)) ||
        (groups.length > 0 && hasCalls(source));
      return /^\(\*(ACCEPT|COMMIT|PRUNE|SKIP|THEN)/.test(text) && (isEnclosed || /\(\?[R0]\)/.test(source))
        ? '(?:)'
        : text;
    }),

  // After (*PRUNE) or the like, a (*THEN) elsewhere in the pattern lets some abandoned choices be tried.
  ({ source }) => (/\(\*(COMMIT|PRUNE|SKIP)/.test(source) ? source.replaceAll('(*THEN)', '(?:)') : source),

  // Unicode rules that come from the subject or from a later \p miss some folds: "\xdf" =~ /(?i:ss)\pL?/ fails.
  (trial) => {
    const getsRulesLate = hasCharacterSubject(trial) || /\\[pPN]|\\[bB]\{|\(\?\[|sr:/.test(trial.source);
    return getsRulesLate && !/[alu]/.test(trial.flags)
      ? trial.source.replace(/\(\?i(?=:(ss|\[?\\xdf))/g, '(?iu')
      : trial.source;
  },

  // A property that a sub might yet define is not looked up under /l: "1" =~ /[\P{IsAlpha}[:blank:]]/l fails.
  ({ source, flags }) => (flags.includes('l') ? source.replaceAll('{Is', '{') : source),

  // Before 5.38, references into a branch reset reach the wrong group.
  ({ source }) =>
    hasCalls(source) || /\\[gk\d]|\(\?P=|\(\?\([\d<']/.test(source)
      ? source.replaceAll('(?|', '(?:')
      : source,

  // A loop of fixed length loses the groups that it calls: "aa" =~ /((a)(?2))*/ leaves $2 unset.
  ({ source }) =>
    source.replace(/\(\?(?:[-+]?\d+|&\w+|P>\w+)\)/g, (call) =>
      hasRepeatedGroup(source) ? `(?:${call}|(?!))` : call,
    ),

  // What a negative assertion captured on its way to failing stays set, unless the optimiser spared it the attempt.
  ({ source }) =>
    rewrite(source, (text, groups) =>
      /^\((\?P?[<']\w+[>'])?$/.test(text) && groups.some(isNegative) ? '(?:' : text,
    ),

  // Given a call, in a loop within a loop, a turn that fails at a reference keeps what it captured:
  // "aabbaab" =~ /(?:(?:([ab])\1)*(<(?:a|(?R))*>)?)*/ leaves $1 outside the match.
  ({ source }) =>
    rewrite(source, (text, groups) =>
      /^(\\[1-9]$|\\[gk].|\(\?P=)/.test(text) && hasCalls(source) && groups.filter(isRepeated).length > 1
        ? '[ab]'
        : text,
    ),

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
export function pragmasFor({ source, flags }: Trial, mayRecompile: boolean): string {
  // Under /l, perl warns of a wide character each time that it looks at one, and cannot tell how long \xdf is.
  const forLocale = flags.includes('l') ? ['locale', 'experimental::vlb'] : [];
  // Some interpolated patterns it compiles afresh for each match.
  const hasManyAssertions = (source.match(/\(\?<?[=!]|\(\*[a-z_]+:/g) ?? []).length > 1;
  const varies = mayRecompile || hasManyAssertions || hardToMeasure.test(source) || hasCalls(source);
  const categories = varies ? [...forLocale, 'regexp'] : forLocale;
  return categories.length > 0 ? `no warnings qw(${categories.join(' ')}); ` : '';
}

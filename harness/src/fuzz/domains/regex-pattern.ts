// Patterns over the whole of perlre, each with text that it should match.
import {
  anyOf,
  anyWord,
  form,
  type Grammar,
  integer,
  just,
  listOf,
  oneOf,
  recursive,
  wordOf,
} from '../grammar.ts';
import { character, characterClass, escaped, fixed, type Fragment, literal } from './regex-characters.ts';
import { joined } from './values.ts';

interface Group {
  number: number;
  name?: string;
  /** What the sample last gave for this group, which a back-reference repeats. */
  captured: string;
}

/** Groups are numbered from the left, so a pattern is written out in order, against a scope. */
export interface Scope {
  opened: number;
  closed: Group[];
}

export type Pattern = (scope: Scope) => Fragment;

const standing = (fragment: Grammar<Fragment>): Grammar<Pattern> => form([fragment], (value) => () => value);
const zeroWidth = (source: Grammar<string>) => standing(form([source], fixed));

function concatenate(patterns: Pattern[]): Pattern {
  return (scope) => {
    const fragments = patterns.map((each) => each(scope));
    return {
      source: fragments.map(({ source }) => source).join(''),
      sample: (turn) => fragments.map(({ sample }) => sample(turn)).join(''),
    };
  };
}

function wrap(open: string, body: Pattern, close = ')'): Pattern {
  return (scope) => {
    const { source, sample } = body(scope);
    return { source: open + source + close, sample };
  };
}

const withoutSample =
  (body: Pattern): Pattern =>
  (scope) =>
    fixed(body(scope).source);

function capture(body: Pattern, open = '(', name?: string): Pattern {
  return (scope) => {
    const group = { number: ++scope.opened, name, captured: '' };
    const { source, sample } = body(scope);
    scope.closed.push(group);
    return { source: `${open}${source})`, sample: (turn) => (group.captured = sample(turn)) };
  };
}

function alternate(branches: Pattern[], pick: number, resetsNumbers = false): Pattern {
  return (scope) => {
    const first = scope.opened;
    let most = first;
    const fragments = branches.map((branch) => {
      if (resetsNumbers) scope.opened = first;
      const fragment = branch(scope);
      most = Math.max(most, scope.opened);
      return fragment;
    });
    scope.opened = most;
    return {
      source: fragments.map(({ source }) => source).join('|'),
      sample: (turn) => fragments[(pick + turn) % fragments.length].sample(turn),
    };
  };
}

/** Refers to an earlier group, and first makes one if there is none. */
function referring(
  pick: number,
  needsName: boolean,
  refer: (group: Group, scope: Scope) => Fragment,
): Pattern {
  const candidates = ({ closed }: Scope) => closed.filter(({ name }) => name || !needsName);
  const reference: Pattern = (scope) => refer(candidates(scope)[pick % candidates(scope).length], scope);
  const body: Pattern = () => ({ source: '[ab]', sample: (turn) => 'ab'[turn % 2] });
  const withGroup = wrap(
    '(?:',
    concatenate([needsName ? capture(body, '(?<n>', 'n') : capture(body), reference]),
  );
  return (scope) => (candidates(scope).length > 0 ? reference : withGroup)(scope);
}

/** In a spelling, N stands for the group's number, D for its distance back, and `name` for its name. */
const spell = (spelling: string, { number, name = '' }: Group, { opened }: Scope) =>
  spelling.replace(/\b[ND]\b|(?<=g)[ND]|name/, (key) =>
    String({ N: number, D: Math.max(1, opened - number + 1) }[key] ?? name),
  );

function reference(topic: string, spellings: string): Grammar<Pattern> {
  return form([wordOf(topic, spellings), integer(0, 3)], (spelling, pick) =>
    referring(pick, spelling.includes('name'), (group, scope) => ({
      source: spell(spelling, group, scope),
      sample: () => group.captured,
    })),
  );
}

const plainCharacter = standing(form([character], (text) => fixed(literal(text), text)));
const oneCharacter = anyOf([2, plainCharacter], standing(characterClass));

const atom = oneOf<Pattern>('atom', {
  character: [8, plainCharacter],
  class: [6, standing(characterClass)],
  escape: [1.5, standing(escaped)],
  'back-reference': [
    1.3,
    reference(
      'back-reference',
      String.raw`(?:\N) \g{N} (?:\gN) \g{-D} (?:\g-D) \k<name> \k'name' \k{name} \g{name} (?P=name)`,
    ),
  ],
  call: [0.6, reference('call', '(?N) (?-D) (?&name) (?P>name)')],
});

interface Repeat {
  source: string;
  fewest: number;
  most: number;
}

const small = integer(0, 3);

const repeat = oneOf<Repeat>('quantifier', {
  '?': [2, just({ source: '?', fewest: 0, most: 1 })],
  '*': [3, just({ source: '*', fewest: 0, most: 3 })],
  '+': [3, just({ source: '+', fewest: 1, most: 3 })],
  '{n}': form([small], (times) => ({ source: `{${times}}`, fewest: times, most: times })),
  '{n,}': form([small], (fewest) => ({ source: `{${fewest},}`, fewest, most: fewest + 2 })),
  '{n,m}': [
    1.5,
    form([small, small], (fewest, more) => ({
      source: `{${fewest},${fewest + more}}`,
      fewest,
      most: fewest + more,
    })),
  ],
  '{,m}': [0.7, form([integer(1, 3)], (most) => ({ source: `{,${most}}`, fewest: 0, most }))],
  '{ n, m }': [0.2, just({ source: '{ 1, 2 }', fewest: 1, most: 2 })],
  '{m,n}': [0.1, just({ source: '{2,1}', fewest: 1, most: 2 })],
});

const greed = oneOf('greed', { greedy: [4, just('')], lazy: [2, just('?')], possessive: [1.5, just('+')] });
const overshoot = oneOf('value/repeats', {
  within: [8, just(0)],
  'one more': just(1),
  'one fewer': [0.5, just(-1)],
});

function quantify(
  body: Pattern,
  { source: quantifier, fewest, most }: Repeat,
  suffix: string,
  pick: number,
  extra: number,
): Pattern {
  const times =
    extra === 0 ? most - (pick % (most - fewest + 1)) : extra > 0 ? most + 1 : Math.max(0, fewest - 1);
  return (scope) => {
    const { source, sample } = body(scope);
    return {
      source: source + quantifier + suffix,
      sample: (turn) => Array.from({ length: times }, (_, at) => sample(turn + at)).join(''),
    };
  };
}

/** What can take a quantifier. */
const unit: Grammar<Pattern> = recursive([0.42, 0.22, 0.1], atom, () => group());

const quantified = form([unit, repeat, greed, small, overshoot], quantify);

/** A greedy repeat and then more of the same: only this shows whether the repeat gives anything back. */
const contested = form([oneCharacter, repeat, greed, small], (body, times, suffix, pick) =>
  concatenate([quantify(body, times, suffix, pick, 0), body]),
);

const mark = anyWord('m n');

const verb = oneOf('verb', {
  PRUNE: anyOf(
    just('(*PRUNE)'),
    form([mark], (name) => `(*PRUNE:${name})`),
  ),
  SKIP: anyOf(
    just('(*SKIP)'),
    form([mark], (name) => `(*SKIP:${name})`),
  ),
  COMMIT: just('(*COMMIT)'),
  THEN: just('(*THEN)'),
  ACCEPT: just('(*ACCEPT)'),
  MARK: form([anyWord('MARK: :'), mark], (spelling, name) => `(*${spelling}${name})`),
  FAIL: [0.6, anyWord('(*FAIL) (*F) (?!) (*SKIP)(*FAIL)')],
});

const modifiers = wordOf('inline modifier', 'i -i s m x xx n a aa u d ^ ^i i-s -m -x');

/** A bare `$` in the middle of a literal would start a variable. */
const anchor = (names: string) => form([wordOf('anchor', names)], (name) => (name === '$' ? '(?:$)' : name));

const lineBreak = anyOf(
  form([anchor(String.raw`$ \Z \z`)], (source) => fixed(`${source}\\n`, '\n')),
  form([anchor(String.raw`^ \A $`)], (source) => fixed(`\\n${source}`, '\n')),
);

const term = oneOf<Pattern>('term', {
  single: [9, unit],
  quantified: [7, quantified],
  contested,
  word: [
    1.5,
    standing(form([joined(character, 2, 4)], (text) => fixed([...text].map(literal).join(''), text))),
  ],
  assertion: [1.3, zeroWidth(anchor(String.raw`\b \B ^ $ \A \z \Z \b{wb} \b{gcb} \b{sb} \b{lb} \B{gcb}`))],
  'line break': [0.6, standing(lineBreak)],
  '\\K': [0.5, zeroWidth(just('\\K'))],
  verb: [0.8, zeroWidth(verb)],
  modifier: [0.6, zeroWidth(form([modifiers], (letters) => `(?${letters})`))],
  comment: [0.2, zeroWidth(just('(?#note)'))],
  blank: [0.4, standing(anyOf(just(fixed(' ')), just(fixed(' ', ' '))))],
  code: [0.2, zeroWidth(anyWord('(?{1}) (?{pos})'))],
});

const sequence = form([listOf(term, 1, 3)], concatenate);
const branch = anyOf([12, form([listOf(term, 1, 2)], concatenate)], zeroWidth(just('')));
const branches = listOf(branch, 2, 3);

export const body = oneOf<Pattern>('body', {
  sequence: [3, sequence],
  alternation: form([branches, small], alternate),
});

function lookaround(): Grammar<Pattern> {
  const bounded = anyOf(
    [3, form([listOf(oneCharacter, 1, 2)], concatenate)],
    form([listOf(form([listOf(oneCharacter, 1, 2)], concatenate), 2, 2), small], alternate),
    form([oneCharacter], capture),
  );
  const anything: Pattern = () => fixed('(?s:.*?)');
  const spelt = (topic: string, usual: string, others: string) => wordOf(topic, `${usual} ${others}`, 6);
  const [ahead, behind] = [
    spelt('lookahead', '(?=', '(*pla: (*positive_lookahead:'),
    spelt('lookbehind', '(?<=', '(*plb: (*positive_lookbehind:'),
  ];
  const [notAhead, notBehind] = [spelt('lookahead', '(?!', '(*nla:'), spelt('lookbehind', '(?<!', '(*nlb:')];
  const together = (...patterns: Pattern[]) => wrap('(?:', concatenate(patterns));
  return oneOf('lookaround', {
    ahead: form([ahead, body], (open, inner) => together(wrap(open, inner), anything)),
    'not ahead': form([notAhead, body, oneCharacter], (open, inner, next) =>
      together(withoutSample(wrap(open, inner)), next),
    ),
    behind: form([behind, bounded], (open, inner) => together(anything, wrap(open, inner))),
    'not behind': form([notBehind, bounded, oneCharacter], (open, inner, previous) =>
      together(previous, withoutSample(wrap(open, inner))),
    ),
    bare: form([anyOf(ahead, behind, notAhead, notBehind), bounded], (open, inner) => wrap(open, inner)),
  });
}

function conditional(): Grammar<Pattern> {
  const arms = anyOf(form([listOf(branch, 2, 2), small], alternate), branch);
  const onGroup = form(
    [wordOf('condition', "(N) (<name>) ('name') (R&name)"), small, arms],
    (spelling, pick, inner) =>
      referring(pick, spelling.includes('name'), (target, scope) =>
        wrap(`(?${spell(spelling, target, scope)}`, inner)(scope),
      ),
  );
  const onOptionalGroup = form([oneCharacter, small, arms], (optional, pick, inner): Pattern => (scope) => {
    const maybe = quantify(capture(optional), { source: '?', fewest: 0, most: 1 }, '', pick, 0);
    return wrap('(?:', concatenate([maybe, wrap(`(?(${scope.opened + 1})`, inner)]))(scope);
  });
  const onTest = form(
    [wordOf('condition', '(?=a) (?!a) (?<=a) (?<!a) (R) (?{1}) (?{0})'), arms],
    (test, inner) => wrap(`(?${test}`, inner),
  );
  return oneOf('conditional', { 'optional group': onOptionalGroup, 'earlier group': onGroup, test: onTest });
}

function recursion(): Grammar<Pattern> {
  const nest =
    (inner: Pattern, depth: number, call: (number: number) => string): Pattern =>
    (scope) => {
      const own = call(scope.opened + 1);
      return capture(() => {
        const { source, sample } = inner(scope);
        return {
          source: `<(?:${source}|${own})*>`,
          sample: (turn) => '<'.repeat(depth) + sample(turn) + '>'.repeat(depth),
        };
      })(scope);
    };
  const depth = integer(1, 3);
  return oneOf<Pattern>('recursion', {
    group: form([oneCharacter, depth], (inner, times) => nest(inner, times, (number) => `(?${number})`)),
    whole: form([oneCharacter, depth, anyWord('(?R) (?0)')], (inner, times, call) =>
      nest(inner, times, () => call),
    ),
    forward: form([oneCharacter], (inner) => (scope) => {
      const { source, sample } = capture(inner)(scope);
      return { source: `(?:(?+1)${source})`, sample: (turn) => sample(turn + 1) + sample(turn) };
    }),
    DEFINE: form([branch], (inner) =>
      wrap('(?:(?&part)(?(DEFINE)', capture(inner, '(?<part>', 'part'), '))'),
    ),
    postponed: form(
      [anyWord('a b+ (c)')],
      (source) => () => fixed(`(??{"${source}"})`, source.replace(/\W/g, '')),
    ),
  });
}

function group(): Grammar<Pattern> {
  const named = form(
    [wordOf('named group', "(?<name> (?'name' (?P<name>", 3), anyWord('n m'), body],
    (open, name, inner) => capture(inner, open.replace('name', name), name),
  );
  const capturing = form([branch], capture);
  return oneOf<Pattern>('group', {
    plain: [2, form([body], (inner) => wrap('(?:', inner))],
    capture: [6, form([body], capture)],
    named: [2, named],
    atomic: form([wordOf('atomic group', '(?> (*atomic:', 4), body], (open, inner) => wrap(open, inner)),
    'contested atomic': [
      0.5,
      form([oneCharacter, repeat], (inner, times) =>
        wrap('(?:', concatenate([wrap('(?>', quantify(inner, times, '', 0, 0)), inner])),
      ),
    ],
    modified: form([modifiers, body], (letters, inner) => wrap(`(?${letters}:`, inner)),
    'branch reset': form([listOf(anyOf([3, capturing], named, branch), 2, 3), small], (inner, pick) =>
      wrap('(?|', alternate(inner, pick, true)),
    ),
    lookaround: [3, lookaround()],
    conditional: [1.3, conditional()],
    recursion: [0.9, recursion()],
    'script run': [
      0.15,
      form([wordOf('script run', '(*sr: (*asr:'), body], (open, inner) => wrap(open, inner)),
    ],
  });
}

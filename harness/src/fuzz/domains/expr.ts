// The expr domain: operators, conversions and builtins in each context, with local, references and destructors.
import type { Domain } from '../domain.ts';
import { anyOf, anyWord, form, integer, just, listOf, oneOf, perl, wordOf } from '../grammar.ts';
import { key, length, list, listOperation, offset, operation, subscript, value } from './expr-values.ts';
import { joined, scalar, text } from './values.ts';

// Side effects stay at the top of a statement, and their operands are copied first. Perl's stack holds no
// counts, so an expression that frees one of its own operands has no defined result.
const copies = perl`@{[ ${list} ]}`;
const place = oneOf('place', {
  scalar: [5, just('$x')],
  element: perl`$a[${integer(0, 5)}]`,
  'hash element': perl`$h{${key}}`,
});

const onScalar = oneOf('scalar', {
  assign: perl`$x = ${value};`,
  'op=': [
    3,
    perl`show(${place} ${wordOf('assignment', '+= -= *= /= %= **= .= ||= &&= //= |= &= ^=')} ${value});`,
  ],
  'x=': [0.5, perl`show($x x= ${integer(-1, 3)});`],
  postfix: [2, perl`show(${place}${wordOf('step', '++ --')});`],
  prefix: [2, perl`show(${wordOf('step', '++ --')}${place});`],
  chop: perl`show(chop($x));`,
  chomp: [
    1.5,
    perl`$x .= ${anyWord(String.raw`"\n" "\n\n" "ab" ""`)}; { local $/ = ${wordOf('$/', String.raw`"\n" "" "ab" undef`)}; show(chomp($x)) }`,
  ],
  'substr assignment': perl`substr($x, ${anyOf([6, integer(-1, 1)], offset)}, ${length}) = ${text};`,
  'four-argument substr': perl`show(substr($x, ${anyOf([6, integer(-1, 1)], offset)}, ${length}, ${text}));`,
  tr: perl`show($x =~ ${wordOf('tr', 'tr/a-z// tr/a-z/A-Z/ tr/a//d tr/a-z//s tr/a-z//c')});`,
  swap: [0.5, just('($x, $y) = ($y, $x);')],
  undef: [0.4, just('undef $x;')],
  pos: [0.5, perl`$x .= ""; pos($x) = ${offset}; show(pos $x);`],
});

const spliceArguments = oneOf('splice', {
  offset: perl`${subscript}`,
  length: [2, perl`${subscript}, ${length}`],
  list: [2, perl`${subscript}, ${length}, ${copies}`],
});

const context = wordOf('context', ['', 'scalar'], 2);

const onArray = oneOf('array', {
  assign: perl`show(${context}(@a = ${copies}));`,
  add: [2, perl`show(${wordOf('function', 'push unshift')}(@a, ${copies}));`],
  remove: [2, perl`show(${wordOf('function', 'pop shift')}(@a));`],
  splice: [4, perl`show(${context}(splice(@a, ${spliceArguments})));`],
  element: perl`$a[${subscript}] = ${value};`,
  'last index': perl`$#a = ${integer(-2, 6)};`,
  delete: perl`show(delete $a[${subscript}]);`,
  'slice assignment': perl`@a[${integer(0, 3)}, ${integer(0, 5)}] = ${copies};`,
  'list assignment': perl`show(${context}((${anyOf(just('$x, $y'), just('$x, undef, $y'), just('$x, @a'))}) = ${copies}));`,
  'in place': perl`@a = ${wordOf('in place', 'sort reverse')} @a;`,
  alias: perl`${anyOf(just('$_ .= "!"'), just('$_++'), just('tr/a-z/A-Z/'))} for @a;`,
  each: [0.5, just('while (my ($at, $item) = each @a) { show($at, $item) }')],
  chomp: [0.4, just('show(chomp(@a), chop(@a));')],
});

const onHash = oneOf('hash', {
  element: perl`$h{${anyOf(key, value)}} = ${value};`,
  assign: [2, perl`show(scalar(%h = ${copies}));`],
  delete: [2, perl`show(delete $h{${key}});`],
  'delete slice': perl`show(${context}(delete ${anyWord('@ %')}h{${key}, ${key}}));`,
  'slice assignment': perl`@h{${key}, ${key}} = ${copies};`,
  'joined key': [0.4, perl`$h{${key}, ${key}} = 1;`],
  alias: [0.5, just('$_ = "set" for values %h;')],
});

const leave = oneOf('leave', { normally: [2, just('')], last: just('last;'), die: just('die "left\\n";') });

const scoping = oneOf('local', {
  global: perl`local our $global = $x; eval { { local $global = ${value}; sub { show($global) }->(); ${leave} } }; show($global);`,
  element: perl`eval { { local $a[${integer(0, 5)}] = ${value}; show(@a); ${leave} } };`,
  'hash element': perl`eval { { local $h{${key}} = ${value}; show(scalar keys %h); ${leave} } };`,
  slice: perl`{ local @h{${key}, ${key}} = ${copies}; show(scalar keys %h) }`,
  delete: perl`{ show(delete local $h{${key}}); show(scalar keys %h) }`,
  'list separator': perl`{ local $" = ${text}; show("@a") }`,
});

const references = oneOf('reference', {
  scalar: perl`{ my $r = \$x; $$r = ${value}; show(ref $r, $r == \$x, ref \$r) }`,
  array: perl`{ my $r = [${list}]; show(${anyOf(just('@$r'), just('$#$r'), just('$r->@*'), perl`$r->[${subscript}]`, just('@{$r}[0, -1]'))}) }`,
  hash: perl`{ my $r = { %h, a => ${value} }; show(map { $_, $r->{$_} } sort keys %$r) }`,
  autovivification: perl`{ my $r; ${anyOf(just('$r->{a}[2] = 1'), just('my $read = $r->{a}[2]'), just('push @{$r->{a}}, 1'), just('my $test = exists $r->{a}{b}'), just('1 for @{$r->{a}}'))}; show(ref $r->{a}, ref $r->{a} eq "ARRAY" && scalar @{$r->{a}}) }`,
  closure: perl`show(map { $_->(), $_->() } map { my $kept = $_; sub { $kept++ } } ${list});`,
  'argument alias': perl`sub { $_[0] = ${scalar} }->(${place});`,
  wantarray: perl`{ my $code = sub { show(wantarray); ${anyOf(just('return'), just('return (4, 5, 6)'), just('@a'), just('@a[0, 1]'))} }; show(${context}($code->())); $code->(); 1 }`,
  error: perl`show(eval { die ${anyOf(text, perl`${value}, "\n"`, just('[]'))} } // (ref $@ || $@));`,
});

const holder = wordOf('holder', '$one $two $held[0] $held[1] $held{key}');

/** Each step ends in a `show`, so that the moment of a destructor's call is seen. */
const lifetimeStep = oneOf('lifetime', {
  create: [3, form([holder, integer(1, 9)], (into, name) => `${into} = bless [${name}], "Guard"`)],
  copy: [2, perl`${holder} = ${holder}`],
  undef: [2, perl`undef ${holder}`],
  shift: just('shift @held'),
  clear: anyOf(just('@held = ()'), just('%held = ()'), just('$#held = -1')),
  delete: just('delete $held{key}'),
  temporary: just('show(ref bless [0], "Guard")'),
  local: just('do { local $held{key} = bless ["local"], "Guard"; show("inside") }'),
  closure: just('do { my $kept = $one; $two = sub { $kept } }'),
  unwind: just('eval { my $inner = bless ["unwound"], "Guard"; die }'),
  weaken: perl`do { no warnings; ref && !builtin::is_weak($_) && builtin::weaken($_) for ${holder} }`,
});

const lifetimes = form([listOf(lifetimeStep, 1, 4)], (steps) => {
  const shown = steps.map((each, at) => `${each}; show(${at});`).join(' ');
  // The order in which a scope's own variables are freed is not defined, so they are emptied in turn.
  return `{ my ($one, $two, @held, %held) = bless ["first"], "Guard"; ${shown} undef $one; undef $two; %held = (); pop @held while @held }`;
});

const statement = oneOf('statement', {
  value: [12, perl`show(${operation});`],
  list: [4, perl`show(${listOperation});`],
  scalar: [4, onScalar],
  array: [4, onArray],
  hash: [1.5, onHash],
  local: [1.2, scoping],
  reference: [1.5, references],
  destructor: lifetimes,
});

/** These go last: perl 5.36 can crash when an array is extended after it has been shifted. */
const shiftsArray = /\b(shift|splice)\(@a/;

const initialList = anyOf(just('1, 2, 3, 4, 5'), [2, joined(scalar, 0, 5, ', ')]);

export const expr: Domain = {
  name: 'expr',
  helpers: { Guard: 'sub Guard::DESTROY { show("destroyed", $_[0][0]) }' },
  grammar: form([scalar, scalar, initialList, listOf(statement, 1, 3)], (x, y, items, unordered) => {
    const statements = unordered.toSorted(
      (a, b) => Number(shiftsArray.test(a)) - Number(shiftsArray.test(b)),
    );
    const source = statements.join('\n');
    const variables = [
      { mention: /\$x\b/, declaration: `my $x = ${x};`, shown: '$x' },
      { mention: /\$y\b/, declaration: `my $y = ${y};`, shown: '$y' },
      { mention: /[@#%]a\b|\$a\[/, declaration: `my @a = (${items});`, shown: '@a' },
      {
        mention: /[$@%]h\b/,
        declaration: 'my %h = (a => 1, b => "two");',
        shown: 'map { $_, $h{$_} } sort keys %h',
      },
    ].filter(({ mention }) => mention.test(source));
    if (variables.length === 0) return statements;
    return [
      variables.map(({ declaration }) => declaration).join(' '),
      ...statements,
      `show(${variables.map(({ shown }) => shown).join(', ')});`,
    ];
  }),
};

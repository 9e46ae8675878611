// What perl's messages call each kind of expression.
import type { Expression } from './ast.ts';
import { isAggregate } from './nodes.ts';

const operatorNames: Record<string, string | undefined> = {
  '+': 'addition (+)',
  '-': 'subtraction (-)',
  '*': 'multiplication (*)',
  '/': 'division (/)',
  '%': 'modulus (%)',
  '**': 'exponentiation (**)',
  '.': 'concatenation (.) or string',
  x: 'repeat (x)',
  '<<': 'left bitshift (<<)',
  '>>': 'right bitshift (>>)',
  '&': 'bitwise and (&)',
  '|': 'bitwise or (|)',
  '^': 'bitwise xor (^)',
  '&.': 'string bitwise and (&.)',
  '|.': 'string bitwise or (|.)',
  '^.': 'string bitwise xor (^.)',
  '<': 'numeric lt (<)',
  '>': 'numeric gt (>)',
  '<=': 'numeric le (<=)',
  '>=': 'numeric ge (>=)',
  '==': 'numeric eq (==)',
  '!=': 'numeric ne (!=)',
  '<=>': 'numeric comparison (<=>)',
  lt: 'string lt',
  gt: 'string gt',
  le: 'string le',
  ge: 'string ge',
  eq: 'string eq',
  ne: 'string ne',
  cmp: 'string comparison (cmp)',
  '~~': 'smart match',
  isa: 'derived class test (isa)',
  xor: 'logical xor',
  '&&': 'logical and (&&)',
  '||': 'logical or (||)',
  '//': 'defined or (//)',
  '&&=': 'logical and assignment (&&=)',
  '||=': 'logical or assignment (||=)',
  '//=': 'defined or assignment (//=)',
};

const unaryNames = {
  '!': 'not',
  '-': 'negation (-)',
  '~': "1's complement (~)",
  '~.': "string 1's complement (~)",
};

const builtinNames: Record<string, string | undefined> = {
  defined: 'defined operator',
  undef: 'undef operator',
  ref: 'reference-type operator',
  join: 'join or string',
  pos: 'match position',
  reset: 'symbol reset',
  readline: '<HANDLE>',
  readpipe: 'quoted execution (``, qx)',
  doFile: 'do "file"',
  prototype: 'subroutine prototype',
};

const kindNames: Partial<Record<Expression['kind'], string>> = {
  constant: 'constant item',
  interpolation: 'string',
  arrayElement: 'array element',
  hashElement: 'hash element',
  listSlice: 'list slice',
  lastIndex: 'array length',
  globSlot: 'glob elem',
  conditional: 'conditional expression',
  range: 'range (or flop)',

  methodCall: 'subroutine entry',
  anonymousArray: 'anonymous array ([])',
  anonymousHash: 'anonymous hash ({})',
  anonymousSub: 'single ref constructor',
  map: 'map iterator',
  grep: 'grep iterator',
  do: 'do block',
  evalBlock: 'eval {block} exit',
  evalString: 'eval "string"',
  match: 'pattern match (m//)',
  substitute: 'substitution (s///)',
  quoteRegex: 'pattern quote (qr//)',
  transliterate: 'transliteration (tr///)',
};

const variableTypes = { $: 'scalar', '@': 'array', '%': 'hash', '&': 'subroutine', '*': 'glob' };

export const describeOperator = (operator: string): string =>
  operatorNames[operator] ?? operatorNames[operator.slice(0, -1)] ?? operator;

export const describeBuiltin = (name: string): string => builtinNames[name] ?? name;

export const describeIncrement = (operator: string, isPrefix: boolean): string =>
  `${isPrefix ? 'pre' : 'post'}${operator === '++' ? 'increment' : 'decrement'} (${operator})`;

export function describeExpression(expression: Expression): string {
  switch (expression.kind) {
    case 'lexical':
    case 'my':
      return `private ${expression.lexical.sigil === '$' ? 'variable' : variableTypes[expression.lexical.sigil]}`;
    case 'global':
    case 'dereference':
      return expression.sigil === '*' ? 'ref-to-glob cast' : `${variableTypes[expression.sigil]} dereference`;
    case 'arraySlice':
      return expression.pairs ? 'index/value array slice' : 'array slice';
    case 'hashSlice':
      return expression.pairs ? 'key/value hash slice' : 'hash slice';
    case 'binary':
    case 'logical':
      return describeOperator(expression.operator);
    case 'operateAssign':
      return describeOperator(`${expression.operator}=`);
    case 'unary':
      return unaryNames[expression.operator];
    case 'increment':
      return describeIncrement(expression.operator, expression.prefix);
    case 'assign':
      return expression.target.kind === 'list' || isAggregate(expression.target)
        ? 'list assignment'
        : 'scalar assignment';
    case 'builtin':
    case 'print':
      return describeBuiltin(expression.name);
    case 'reference':
      return `${/^(?:list|call|methodCall)$|Slice$/.test(expression.target.kind) ? 'reference' : 'single ref'} constructor`;
    case 'fileTest':
      return `-${expression.letter}`;
    case 'call':
      return 'subroutine entry';
    case 'list':
      return expression.items.length === 1
        ? describeExpression(expression.items[0])
        : expression.items.length
          ? 'list'
          : 'stub';
    default:
      return kindNames[expression.kind] ?? expression.kind;
  }
}

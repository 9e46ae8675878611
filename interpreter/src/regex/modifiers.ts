// Modifiers as letters: after an operator, and inside (?imsx-imsx).
import type { Scanner } from './scanner.ts';
import type { Charset, Modifiers } from './tree.ts';

const switches = { i: 'foldCase', m: 'multiline', s: 'singleLine', n: 'noCapture' } as const;

/** Letters that are no modifiers, such as `g`, are ignored. */
export function modifiersOf(letters: string): Modifiers {
  const count = (letter: string): number =>
    letters.includes(letter) ? 1 + Number(letters.indexOf(letter) < letters.lastIndexOf(letter)) : 0;
  return {
    foldCase: letters.includes('i'),
    multiline: letters.includes('m'),
    singleLine: letters.includes('s'),
    extended: count('x'),
    noCapture: letters.includes('n'),
    charset: count('a') > 1 ? 'aa' : ((/[alu]/.exec(letters)?.[0] ?? 'd') as Charset),
  };
}

/** The letters other than the charset's, in the order that perl prints them. */
export function switchLetters({ multiline, singleLine, foldCase, extended, noCapture }: Modifiers): string {
  return `${multiline ? 'm' : ''}${singleLine ? 's' : ''}${foldCase ? 'i' : ''}${'x'.repeat(extended)}${noCapture ? 'n' : ''}`;
}

function addCharset(scanner: Scanner, earlier: string, letter: string, isOff: boolean): Charset {
  if (isOff) scanner.fail(`Regexp modifier "${letter}" may not appear after the "-"`);
  if (earlier === '' || earlier + letter === 'aa') return (earlier + letter) as Charset;
  if (earlier[0] !== letter)
    scanner.fail(`Regexp modifiers "${earlier[0]}" and "${letter}" are mutually exclusive`);
  return scanner.fail(
    `Regexp modifier "${letter}" may ${letter === 'a' ? 'appear a maximum of' : 'not appear'} twice`,
  );
}

function warnUseless(scanner: Scanner, letter: string, isOff: boolean, warned: Set<string>): void {
  scanner.forbidInWildcard(`modifier '${letter}'`);
  if (warned.has(letter)) return;
  warned.add(letter).add(letter === 'c' ? 'g' : letter);
  const advice = `${isOff ? "don't " : ''}use /${letter === 'c' ? 'gc' : letter} modifier`;
  scanner.warn(`Useless (?${isOff ? '-' : ''}${letter}) - ${advice}`);
}

/** Reads up to the `:` or `)` of a group that opened at `start`, and puts the modifiers in force. */
export function readModifiers(scanner: Scanner, start: number): void {
  const resets = scanner.eat('^');
  const modifiers = { ...(resets ? modifiersOf('') : scanner.modifiers) };
  const warned = new Set<string>();
  let [charset, extended, isOff] = ['', 0, false];
  while (scanner.peek() !== ':' && scanner.peek() !== ')') {
    const letter = scanner.next() || scanner.fail('Sequence (?... not terminated');
    if (letter === 'm' && isOff) scanner.forbidInWildcard("modifier '-m'");
    if (Object.hasOwn(switches, letter)) modifiers[switches[letter as keyof typeof switches]] = !isOff;
    else if (letter === 'x') modifiers.extended = isOff ? 0 : Math.min(++extended, 2);
    else if ('alu'.includes(letter) || (letter === 'd' && !resets)) {
      charset = modifiers.charset = addCharset(scanner, charset, letter, isOff);
    } else if ('ogc'.includes(letter)) warnUseless(scanner, letter, isOff, warned);
    else if (letter === 'p' && isOff) scanner.warn('Useless use of (?-p)');
    else if (letter === 'p') scanner.keepsCopy = true;
    else if (letter === '-' && !resets && !isOff) {
      isOff = true;
      warned.clear();
    } else scanner.fail(`Sequence ${scanner.since(start)}...) not recognized`);
  }
  if (scanner.options.isWildcard && charset !== '' && charset !== 'aa') {
    scanner.offset++;
    scanner.forbidInWildcard(`modifier '${charset}'`);
  }
  scanner.usesLocale ||= charset === 'l';
  scanner.modifiers = modifiers;
}

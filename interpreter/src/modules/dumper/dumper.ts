// The XS half of Data::Dumper, whose output differs in small ways from that of its pure-Perl half.
import { caughtValue } from '../../compiler/catching.ts';
import { growStack } from '../../os/stack.ts';
import { regexOf } from '../../regex/regex-object.ts';
import { PerlArray, temporaryArray } from '../../runtime/array.ts';
import { callScalar, Code } from '../../runtime/code.ts';
import { toBoolean, toInteger, toPerlString, toText } from '../../runtime/convert.ts';
import { keepAlive, temporary } from '../../runtime/counted.ts';
import { asGlob, toArray, toHash } from '../../runtime/dereference.ts';
import { die, expectingErrors } from '../../runtime/errors.ts';
import { Glob, GlobValue } from '../../runtime/glob.ts';
import { PerlHash } from '../../runtime/hash.ts';
import { hooks } from '../../runtime/hooks.ts';
import { callMethod } from '../../runtime/methods.ts';
import { Referent } from '../../runtime/referent.ts';
import { referenceTo, Scalar, ScalarReference, valueOf, type Slot } from '../../runtime/scalar.ts';
import { compareStrings, narrowestString, type PerlString } from '../../runtime/strings.ts';
import { hasMethod } from '../../runtime/tie.ts';
import { VersionString, Want, type Result, type Value } from '../../runtime/value.ts';
import { warn } from '../../runtime/warnings.ts';
import { flagsOfReferent, svFlags } from '../b/flags.ts';
import { packedWord } from '../byte-strings.ts';
import { type Installer } from '../registry.ts';
import { slotOfHash, slotsOfArray } from '../slots.ts';
import { globLiteral, keyLiteral, patternLiteral, plainLiteral, singleQuoted } from './literals.ts';

/** What has been dumped already, and the expression that leads to it. */
interface Sighting {
  readonly name: string;
  /** Holds a count, so that no other takes its address. */
  readonly reference: Referent;
  isComplete: boolean;
}

function readOptions(object: PerlHash) {
  const text = (name: string): string => toText(object.get(name) ?? '');
  const flag = (name: string): boolean => toBoolean(object.get(name));
  const number = (name: string): number => toInteger(object.get(name) ?? 0);
  return {
    indent: number('indent'),
    maxDepth: number('maxdepth'),
    maxRecursion: number('maxrecurse'),
    linePrefix: text('pad'),
    levelPadding: text('xpad'),
    alignment: text('apad'),
    separator: text('sep'),
    pair: text('pair'),
    variableName: text('varname'),
    freezer: text('freezer'),
    toaster: text('toaster'),
    bless: text('bless'),
    isPure: flag('purity'),
    isTerse: flag('terse'),
    copiesDeeply: flag('deepcopy'),
    quotesKeys: flag('quotekeys'),
    usesDoubleQuotes: flag('useqq'),
    hasTrailingComma: flag('trailingcomma'),
    deparses: flag('deparse'),
    sortKeys: object.get('sortkeys'),
  };
}

/** Where a value stands: the expression for it, its depth, and the spaces that line its contents up. */
interface Place {
  readonly name: string;
  readonly level: number;
  readonly alignment: string;
}

/** The start of the expression for an element of the container called `name`. */
function elementPrefix(name: string, sigil: string): string {
  if (name[0] === sigil) return `$${name.slice(1)}`;
  const needsArrow = !/^\\?[%@*$][^{].*[\]}]$/s.test(name) || /^\*.+\{[A-Z]+\}$/s.test(name);
  return needsArrow ? `${name}->` : name;
}

class Dumper {
  private readonly options: ReturnType<typeof readOptions>;
  /** The object's `seen` hash, which outlasts one call. */
  private readonly record: PerlHash;
  private readonly seen = new Map<Referent, Sighting>();
  /** Statements that must follow to make the dump exact. */
  private fixes: string[] = [];

  constructor(object: PerlHash) {
    this.options = readOptions(object);
    this.record = toHash(object.get('seen'));
    for (const entry of this.record.values()) {
      const [name, reference, isComplete] = toArray(entry).values();
      if (reference instanceof Referent)
        this.note(reference, toText(name)).isComplete = toBoolean(isComplete);
    }
  }

  private note(reference: Referent, name: string): Sighting {
    const sighting = { name, reference: keepAlive(reference), isComplete: false };
    this.seen.set(reference, sighting);
    return sighting;
  }

  saveSightings(): void {
    for (const { name, reference, isComplete } of this.seen.values())
      this.record.set(
        packedWord(reference.address),
        temporaryArray([narrowestString(name), reference, ...(isComplete ? [1] : [])]),
      );
  }

  private variableFor(given: Value, value: Value, position: number): string {
    const name = toText(given ?? '');
    if (name === '') return `$${this.options.variableName}${position}`;
    if (name[0] !== '*') return name[0] === '$' ? name : `$${name}`;
    const sigil =
      value instanceof PerlArray ? '@' : value instanceof PerlHash ? '%' : value instanceof Code ? '*' : '$';
    return sigil + name.slice(1);
  }

  statement(slot: Slot, givenName: Value, position: number): string {
    const { indent, isTerse, linePrefix, separator, alignment } = this.options;
    const name = this.variableFor(givenName, valueOf(slot), position);
    this.fixes = [];
    const margin = indent >= 2 && !isTerse ? ' '.repeat(name.length + 3) : '';
    const text = this.dump(slot, { name, level: 0, alignment: alignment + margin });
    const first = isTerse && this.fixes.length === 0 ? text : `${name} = ${text};`;
    return [first, ...this.fixes.map((fix) => `${fix};`)]
      .map((line) => linePrefix + line + separator)
      .join('');
  }

  private dump(slot: Slot, place: Place): string {
    const value = valueOf(slot);
    if (value instanceof Referent) return this.dumpReference(value, place);
    // Only a scalar that has become a container can be referred to from elsewhere.
    if (slot instanceof Scalar && slot.reference !== undefined) {
      const earlier = this.seen.get(slot.reference);
      if (earlier?.isComplete) return `\${${earlier.name}}`;
      if (!earlier && !this.options.copiesDeeply)
        this.note(referenceTo(slot), `\\${place.name}`).isComplete = true;
    }
    return value instanceof GlobValue
      ? this.dumpGlob(value.glob)
      : plainLiteral(value, this.options.usesDoubleQuotes);
  }

  private dumpGlob(glob: Glob): string {
    const { isPure, indent, usesDoubleQuotes } = this.options;
    const name = globLiteral(glob, usesDoubleQuotes);
    if (!isPure) return name;
    const { scalar, array, hash } = glob.slots;
    const parts = {
      SCALAR: scalar.get() === undefined ? undefined : referenceTo(scalar),
      ARRAY: array,
      HASH: hash,
    };
    for (const [part, reference] of Object.entries(parts)) {
      if (reference === undefined) continue;
      const index = this.fixes.push('') - 1;
      const alignment = this.options.alignment + (indent >= 2 ? ' '.repeat(name.length + 3) : '');
      this.fixes[index] =
        `${name} = ${this.dump(reference, { name: `${name}{${part}}`, level: 0, alignment })}`;
    }
    return name;
  }

  private dumpRepeat({ name: target, reference }: Sighting, { name, level }: Place): string {
    if (this.options.isPure && level > 0) {
      this.fixes.push(`${name} = ${target}`);
      return reference instanceof PerlHash ? '{}' : reference instanceof PerlArray ? '[]' : 'do{my $o}';
    }
    if (name[0] !== '@' && name[0] !== '%') return target;
    return target.startsWith(`\\${name[0]}`) ? target.slice(1) : `${name[0]}{${target}}`;
  }

  private freeze(object: Referent): void {
    const { freezer } = this.options;
    if (freezer === '' || !hasMethod(object, freezer)) return;
    try {
      expectingErrors(() => callMethod(object, freezer));
    } catch (thrown) {
      warn(`WARNING(Freezer method call failed): ${toText(temporary(caughtValue(thrown)))}`);
    }
  }

  private dumpReference(reference: Referent, place: Place): string {
    const { isPure, maxDepth, maxRecursion, copiesDeeply } = this.options;
    const { name, level } = place;
    this.freeze(reference);
    const earlier = this.seen.get(reference);
    if (earlier) return this.dumpRepeat(earlier, place);
    const isNamedSub = reference instanceof Code && name[0] === '*';
    const sighting = this.note(
      reference,
      isNamedSub ? `\\&${name.slice(1)}` : /^[@%]/.test(name) ? `\\${name}` : name,
    );
    if (!isPure && maxDepth > 0 && level >= maxDepth) return `'${toText(reference)}'`;
    if (maxRecursion > 0 && level >= maxRecursion) die(`Recursion limit of ${maxRecursion} exceeded`);
    if (level === 100) growStack();
    const text = this.dumpBlessing(reference, place);
    if (copiesDeeply) this.seen.delete(reference);
    sighting.isComplete = true;
    return text;
  }

  private dumpBlessing(reference: Referent, place: Place): string {
    const { bless, indent, toaster } = this.options;
    const className = reference.blessing?.name;
    if (className === undefined || (className === 'Regexp' && regexOf(reference)))
      return this.dumpReferent(reference, place);
    const alignment = place.alignment + (indent >= 2 ? ' '.repeat(bless.length + 2) : '');
    const text = this.dumpReferent(reference, { ...place, alignment });
    return `${bless}( ${text}, ${singleQuoted(className)} )${toaster && `->${toaster}()`}`;
  }

  private dumpReferent(reference: Referent, place: Place): string {
    if (reference instanceof PerlArray) return this.dumpArray(reference, place);
    if (reference instanceof PerlHash) return this.dumpHash(reference, place);
    if (reference instanceof Code && !reference.isFormat) return this.dumpCode(reference, place);
    const regex = regexOf(reference);
    if (regex) return patternLiteral(regex);
    const inner = { ...place, level: place.level + 1 };
    const glob = asGlob(reference);
    if (glob) return `\\${this.dumpGlob(glob)}`;
    if (reference instanceof ScalarReference && reference.typeName !== 'LVALUE') {
      const text = this.dump(reference.target, { ...inner, name: `\${${place.name}}` });
      return reference.blessing ? `do{\\(my $o = ${text})}` : `\\${text}`;
    }
    warn(`cannot handle ref type ${flagsOfReferent(reference) & svFlags.SVTYPEMASK}`);
    return '';
  }

  private lineBreak({ level, alignment }: Place, deeper = 0): string {
    const { separator, linePrefix, levelPadding } = this.options;
    return separator + linePrefix + alignment + levelPadding.repeat(level + deeper);
  }

  private enclose(items: string[], place: Place, sigil: string, brackets: string): string {
    const [open, close] = place.name[0] === sigil ? '()' : brackets;
    if (items.length === 0) return open + close;
    const { hasTrailingComma, indent } = this.options;
    const start = this.lineBreak(place, 1);
    return `${open}${start}${items.join(`,${start}`)}${hasTrailingComma && indent > 0 ? ',' : ''}${this.lineBreak(place)}${close}`;
  }

  private dumpArray(array: PerlArray, place: Place): string {
    const prefix = elementPrefix(place.name, '@');
    const items = slotsOfArray(array).map((slot, index) => {
      const text = this.dump(slot, {
        name: `${prefix}[${index}]`,
        level: place.level + 1,
        alignment: place.alignment,
      });
      return this.options.indent >= 3 ? `#${index}${this.lineBreak(place, 1)}${text}` : text;
    });
    return this.enclose(items, place, '@', '[]');
  }

  private keysOf(hash: PerlHash): PerlString[] {
    const { sortKeys } = this.options;
    if (!(sortKeys instanceof Code)) {
      const keys = hash.keys().map(toPerlString);
      return toBoolean(sortKeys) ? keys.sort(compareStrings) : keys;
    }
    const keys = callScalar(sortKeys, [hash]);
    if (keys instanceof PerlArray) return keys.values().map(toPerlString);
    warn('Sortkeys subroutine did not return ARRAYREF');
    return [];
  }

  private dumpHash(hash: PerlHash, place: Place): string {
    const { usesDoubleQuotes, quotesKeys, indent, pair } = this.options;
    const prefix = elementPrefix(place.name, '%');
    const items = this.keysOf(hash).map((key) => {
      const literal = keyLiteral(key, usesDoubleQuotes, quotesKeys);
      const alignment = indent >= 2 ? place.alignment + ' '.repeat(literal.length + 4) : place.alignment;
      return (
        literal +
        pair +
        this.dump(slotOfHash(hash, key), { name: `${prefix}{${literal}}`, level: place.level + 1, alignment })
      );
    });
    return this.enclose(items, place, '%', '{}');
  }

  private dumpCode(code: Code, place: Place): string {
    if (this.options.deparses) {
      hooks.requireFile('B/Deparse.pm');
      const source = toText(callMethod(callMethod('B::Deparse', 'new'), 'coderef2text', [code]));
      return `sub ${source}`.replaceAll('\n', this.lineBreak(place, 1));
    }
    if (this.options.isPure) warn('Encountered CODE ref, using dummy placeholder');
    return 'sub { "DUMMY" }';
  }
}

function dumpAll([invocant, ...rest]: Value[], want: Want): Result {
  const isKept = invocant instanceof Referent;
  const object = toHash(isKept ? invocant : callMethod(invocant, 'new', rest));
  const dumper = new Dumper(object);
  const names = toArray(object.get('names'));
  const statements = slotsOfArray(toArray(object.get('todump'))).map((slot, index) =>
    dumper.statement(slot, names.get(index), index + 1),
  );
  if (isKept) dumper.saveSightings();
  return want === Want.List ? statements.map(narrowestString) : narrowestString(statements.join(''));
}

export const installDataDumper: Installer = (module) =>
  module
    .sub('Dumpxs', dumpAll, '$;$$')
    .sub('_vstring', ([value]) => (value instanceof VersionString ? value.literal : undefined), '$');

// Time::Piece's own strptime, which takes its names of days and months from a Perl hash.
import { splitTime } from '../../os/clock.ts';
import { toBytes } from '../../runtime/convert.ts';
import { toArray } from '../../runtime/dereference.ts';
import { PerlHash } from '../../runtime/hash.ts';

const Field = { second: 0, minute: 1, hour: 2, day: 3, month: 4, year: 5 } as const;

// prettier-ignore
const shorthands: Record<string, string> = {
  D: '%m/%d/%y', F: '%Y-%m-%d', R: '%H:%M', T: '%H:%M:%S', r: '%I:%M:%S %p', x: '%a %d %b %Y',
};

/** For each numeric conversion: its most digits, its range, and the field with what to add for it. */
// prettier-ignore
const numbers: Record<string, [digits: number, lowest: number, highest: number, field?: number, bias?: number]> = {
  S: [2, 0, 60, Field.second], M: [2, 0, 59, Field.minute], H: [2, 0, 23, Field.hour], k: [2, 0, 23, Field.hour],
  I: [2, 0, 12, Field.hour], l: [2, 0, 12, Field.hour], d: [2, 0, 31, Field.day], e: [2, 0, 31, Field.day],
  m: [2, 1, 12, Field.month, -1], j: [3, 1, 366, Field.day], Y: [4, 1900, 9999, Field.year, -1900], y: [2, 0, 99, Field.year],
  U: [2, 0, 53], V: [2, 0, 53], W: [2, 0, 53], u: [1, 0, 7], w: [1, 0, 6],
};

export class TimeParser {
  fields = [0, 0, 0, 1, 0, 70];
  /** The text names its zone, so the fields are in UTC. */
  isUtc = false;
  rest: string;
  private readonly names: PerlHash;

  constructor(text: string, names: PerlHash) {
    this.rest = text;
    this.names = names;
  }

  private take(pattern: RegExp): string | undefined {
    const taken = pattern.exec(this.rest)?.[0];
    this.rest = this.rest.slice(taken?.length ?? 0);
    return taken;
  }

  /** Succeeds as soon as the text runs out, whatever is left of the format. */
  parse(format: string): boolean {
    const parts = format.match(/%[EO]*.?|./gs) ?? [];
    return parts.every((part, index) => {
      if (this.rest === '') return true;
      if (part[0] === '%' && part !== '%%')
        return this.convert(part.at(-1)!, /^\s/.test(parts[index + 1] ?? ''));
      if (/\s/.test(part)) return this.take(/^\s*/) !== undefined;
      return this.rest[0] === part[0] && this.take(/^./s) !== undefined;
    });
  }

  private convert(letter: string, isBeforeSpace: boolean): boolean {
    if (letter in shorthands) return this.parse(shorthands[letter]);
    if (letter in numbers) return this.readNumber(letter, isBeforeSpace);
    // prettier-ignore
    switch (letter) {
      case 'A': case 'a': return this.readName('weekday', 'wday') >= 0;
      case 'B': case 'b': case 'h': return (this.fields[Field.month] = this.readName('month', 'mon')) >= 0;
      case 'C': return this.readCentury();
      case 'P': case 'p': return this.readHalfOfDay();
      case 's': return this.readEpoch();
      case 'z': return this.readOffset();
      case 'Z': return this.readZoneName();
      default: return true;
    }
  }

  private readNumber(letter: string, isBeforeSpace: boolean): boolean {
    const [digits, lowest, highest, field, bias = 0] = numbers[letter];
    if ('SMYy'.includes(letter) && /^\s/.test(this.rest)) return true;
    const number = Number(this.take(new RegExp(`^\\d{1,${digits}}`)));
    if (!(number >= lowest && number <= highest)) return false;
    if (field !== undefined) this.fields[field] = number + bias + (letter === 'y' && number < 69 ? 100 : 0);
    if (letter === 'j') this.fields[Field.month] = 0;
    if (isBeforeSpace) this.take(/^\s*/);
    return true;
  }

  /** The position in its list of the name that comes next, or -1. */
  private readName(...lists: string[]): number {
    for (const list of lists) {
      const names = toArray(this.names.get(list))
        .values()
        .map((name) => toBytes(name).toLowerCase());
      const index = names.findIndex((name) => this.rest.toLowerCase().startsWith(name));
      if (index < 0) continue;
      this.rest = this.rest.slice(names[index].length);
      return index;
    }
    return -1;
  }

  private readCentury(): boolean {
    const century = Number(this.take(/^\d\d?/));
    this.fields[Field.year] = century * 100 - 1900;
    return century >= 19;
  }

  private readHalfOfDay(): boolean {
    const halves = ['AM', 'PM'].map((key) => toBytes(this.names.get(key) ?? '').toLowerCase());
    const half = halves.findIndex((name) => this.rest.toLowerCase().startsWith(name));
    if (half < 0 || this.fields[Field.hour] > 12) return false;
    this.rest = this.rest.slice(halves[half].length);
    this.fields[Field.hour] = (this.fields[Field.hour] % 12) + 12 * half;
    return true;
  }

  private readEpoch(): boolean {
    const digits = this.take(/^\s*[-+]?\d{1,16}/);
    const time = digits === undefined ? undefined : splitTime(Number(digits), this.isUtc);
    if (time) this.fields = [...time.subarray(0, 6)];
    return time !== undefined;
  }

  private readZoneName(): boolean {
    const name = this.take(/^[A-Z]*/);
    this.isUtc ||= name === 'GMT';
    return name === 'GMT' || name === '';
  }

  private readOffset(): boolean {
    const offset = this.take(/^[-+]\d{4}/);
    if (offset === undefined) return false;
    const sign = offset[0] === '-' ? -1 : 1;
    this.fields[Field.hour] -= sign * Number(offset.slice(1, 3));
    this.fields[Field.minute] -= sign * Number(offset.slice(3));
    return (this.isUtc = true);
  }
}

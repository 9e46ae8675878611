// What every encoding shares: the loop that converts, and what `CHECK` says to do with what cannot be.
import { escapeBytes } from '../../io/encodings.ts';
import { callScalar } from '../../runtime/code.ts';
import { toInteger, toText } from '../../runtime/convert.ts';
import { toCallable } from '../../runtime/dereference.ts';
import { die } from '../../runtime/errors.ts';
import { fromBigInt } from '../../runtime/numbers.ts';
import { Referent } from '../../runtime/referent.ts';
import { codePointsOf, exactCodePointAt, narrowestString, nextOffset } from '../../runtime/strings.ts';
import { type Value } from '../../runtime/value.ts';
import { warn, warnIf } from '../../runtime/warnings.ts';
import { hexadecimal, toOctets } from '../byte-strings.ts';

// prettier-ignore
export const Check = {
  DIE_ON_ERR: 0x1, WARN_ON_ERR: 0x2, RETURN_ON_ERR: 0x4, LEAVE_SRC: 0x8, ONLY_PRAGMA_WARNINGS: 0x10, PERLQQ: 0x100,
  HTMLCREF: 0x200, XMLCREF: 0x400, STOP_AT_PARTIAL: 0x800,
} as const;

/** The `CHECK` argument. */
export class Policy {
  private readonly bits: number;
  readonly callback: Value;

  constructor(check: Value) {
    this.callback = check instanceof Referent ? check : undefined;
    this.bits = this.callback ? Check.PERLQQ | Check.LEAVE_SRC : toInteger(check ?? 0);
  }

  has(bits: number): boolean {
    return (this.bits & bits) !== 0;
  }

  /** Whether the source is replaced by what was not converted. */
  get consumesSource(): boolean {
    return this.bits !== 0 && !this.has(Check.LEAVE_SRC);
  }

  get escapes(): boolean {
    return this.has(Check.PERLQQ | Check.HTMLCREF | Check.XMLCREF);
  }

  complain(message: string): void {
    if (this.has(Check.DIE_ON_ERR)) die(message);
    if (!this.has(Check.WARN_ON_ERR)) return;
    if (this.has(Check.ONLY_PRAGMA_WARNINGS)) warnIf('utf8', message);
    else warn(message);
  }

  ask(codes: Value[]): string {
    return toText(callScalar(toCallable(this.callback), codes) ?? '');
  }
}

/** What was made, and what is left of the source. */
export type Conversion = [output: string, rest: string];

export interface Codec {
  decode(bytes: string, policy: Policy): Conversion;
  encode(text: string, policy: Policy): Conversion;
}

/** What could be converted in one go, up to the offset `end`. */
export interface Run {
  readonly output: string;
  readonly end: number;
}

export interface DecodedRun extends Run {
  /** How many bytes at `end` are at fault. */
  readonly faulty: number;
  /** Those bytes start a character that more input could complete. */
  readonly isPartial: boolean;
}

export abstract class StatelessCodec implements Codec {
  protected readonly label: string;

  constructor(label: string) {
    this.label = label;
  }

  protected abstract decodeRun(bytes: string, offset: number): DecodedRun;
  protected abstract encodeRun(text: string, offset: number): Run;
  protected abstract get substitute(): string;

  protected stopsAtPartial(_policy: Policy): boolean {
    return true;
  }

  protected escapeFault(bytes: string, _policy: Policy): string {
    return escapeBytes(bytes);
  }

  protected quoteCharacter(codePoint: bigint): string {
    return `\\x{${hexadecimal(codePoint, 4)}}`;
  }

  decode(bytes: string, policy: Policy): Conversion {
    let text = '';
    for (let offset = 0; ;) {
      const { output, end, faulty, isPartial } = this.decodeRun(bytes, offset);
      text += output;
      if (end === bytes.length || (isPartial && this.stopsAtPartial(policy))) return [text, bytes.slice(end)];
      const fault = bytes.slice(end, (offset = end + faulty));
      policy.complain(`${this.label} "${escapeBytes(fault)}" does not map to Unicode`);
      if (policy.has(Check.RETURN_ON_ERR)) return [text, bytes.slice(end)];
      if (policy.callback) text += policy.ask(codePointsOf(fault));
      else text += policy.escapes ? this.escapeFault(fault, policy) : '\ufffd';
    }
  }

  encode(text: string, policy: Policy): Conversion {
    let bytes = '';
    for (let offset = 0; ;) {
      const { output, end } = this.encodeRun(text, offset);
      bytes += output;
      if (end === text.length) return [bytes, ''];
      const codePoint = exactCodePointAt(text, end);
      policy.complain(`"\\x{${hexadecimal(codePoint, 4)}}" does not map to ${this.label}`);
      if (policy.has(Check.RETURN_ON_ERR)) return [bytes, text.slice(end)];
      bytes += this.replacement(codePoint, policy);
      offset = nextOffset(text, end);
    }
  }

  private replacement(codePoint: bigint, policy: Policy): string {
    if (policy.callback)
      return toOctets(narrowestString(policy.ask([fromBigInt(codePoint)])), 'Wide character');
    if (policy.has(Check.PERLQQ)) return this.quoteCharacter(codePoint);
    if (policy.has(Check.HTMLCREF)) return `&#${codePoint};`;
    return policy.has(Check.XMLCREF) ? `&#x${hexadecimal(codePoint)};` : this.substitute;
  }
}

// Encodings that map each character to a fixed sequence of bytes.
import { Converter } from '../../os/iconv.ts';
import { die } from '../../runtime/errors.ts';
import { isAscii, nextOffset } from '../../runtime/strings.ts';
import { encodeUtf8 } from '../../runtime/utf8.ts';
import { StatelessCodec, type DecodedRun, type Run } from './codec.ts';

/** An encoding in which the bytes that it has are their own code points. */
export class SubsetCodec extends StatelessCodec {
  private readonly members: RegExp;

  /** `members` is sticky, and matches any run of them. */
  constructor(name: string, members: RegExp) {
    super(name);
    this.members = members;
  }

  protected get substitute(): string {
    return '?';
  }

  protected encodeRun(text: string, offset: number): Run {
    this.members.lastIndex = offset;
    const [output] = this.members.exec(text)!;
    return { output, end: offset + output.length };
  }

  protected decodeRun(bytes: string, offset: number): DecodedRun {
    return { ...this.encodeRun(bytes, offset), faulty: 1, isPartial: false };
  }
}

/** How one of Encode's encodings is had from the C library. */
export interface Charset {
  readonly iconvName: string;
  /** ASCII stands for itself, where the C library has a yen or won sign for the backslash. */
  readonly keepsAscii?: boolean;
  /** A `-raw` encoding is the two-byte part of an EUC one, less this prefix and the high bits. */
  readonly rawPrefix?: string;
  /** Characters, by their bytes, where Encode's table differs from the C library's. */
  readonly corrections?: Readonly<Record<string, string>>;
}

const flipHighBits = (bytes: string): string =>
  bytes.replace(/./gs, (byte) => String.fromCharCode(byte.charCodeAt(0) ^ 0x80));

/** Learns its table from iconv(3), a character at a time. */
export class IconvCodec extends StatelessCodec {
  private readonly charset: Charset;
  /** By their bytes. Null is for bytes that are invalid, and an empty string for the start of a character. */
  private readonly characters = new Map<string, string | null>();
  private readonly sequences = new Map<string, string | null>();
  private converters: { decoder: Converter; encoder: Converter } | undefined = undefined;

  constructor(name: string, charset: Charset) {
    super(name);
    this.charset = charset;
    for (const [bytes, character] of Object.entries(charset.corrections ?? {})) {
      this.characters.set(bytes, character);
      this.sequences.set(character, bytes);
    }
  }

  protected get substitute(): string {
    return this.sequenceOf('?') ?? '?';
  }

  private convert(direction: 'decoder' | 'encoder', input: Buffer): ReturnType<Converter['convert']> {
    const { iconvName } = this.charset;
    const open = (from: string, to: string): Converter =>
      Converter.open(from, to) ??
      die(`Cannot use the encoding ${this.label}: the C library has no converter for ${iconvName}`);
    this.converters ??= { decoder: open(iconvName, 'UTF-8'), encoder: open('UTF-8', iconvName) };
    return this.converters[direction].convert(input);
  }

  private characterOf(bytes: string): string | null {
    const { keepsAscii, rawPrefix } = this.charset;
    let character = this.characters.get(bytes);
    if (character !== undefined) return character;
    const input = rawPrefix === undefined ? bytes : rawPrefix + flipHighBits(bytes);
    const output = this.convert('decoder', Buffer.from(input, 'latin1'));
    character = output === 'invalid' ? null : output === 'incomplete' ? '' : output.toString();
    if (keepsAscii && isAscii(bytes)) character = bytes;
    if (rawPrefix !== undefined && !/^[!-~]+$/.test(bytes)) character = null;
    this.characters.set(bytes, character);
    return character;
  }

  private sequenceOf(character: string): string | null {
    const { keepsAscii, rawPrefix } = this.charset;
    let bytes = this.sequences.get(character);
    if (bytes !== undefined) return bytes;
    const output = this.convert('encoder', Buffer.from(encodeUtf8(character), 'latin1'));
    bytes = typeof output === 'string' ? '' : output.toString('latin1');
    if (keepsAscii && isAscii(character)) bytes = character;
    if (rawPrefix !== undefined) bytes = flipHighBits(bytes.slice(rawPrefix.length));
    // The C library also offers look-alikes, which would not come back as they went.
    if (bytes === '' || this.characterOf(bytes) !== character) bytes = null;
    this.sequences.set(character, bytes);
    return bytes;
  }

  protected decodeRun(bytes: string, offset: number): DecodedRun {
    let output = '';
    for (let end = offset + 1; end <= bytes.length; end++) {
      const character = this.characterOf(bytes.slice(offset, end));
      if (character === null) return { output, end: offset, faulty: 1, isPartial: false };
      if (character === '') continue;
      output += character;
      offset = end;
    }
    return { output, end: offset, faulty: 1, isPartial: true };
  }

  protected encodeRun(text: string, offset: number): Run {
    let output = '';
    while (offset < text.length) {
      const next = nextOffset(text, offset);
      const bytes = this.sequenceOf(text.slice(offset, next));
      if (bytes === null) break;
      output += bytes;
      offset = next;
    }
    return { output, end: offset };
  }
}

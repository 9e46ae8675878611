// Warning categories and the masks of `${^WARNING_BITS}`: two bits a category, enabled and fatal.
import { state } from '../../runtime/state.ts';
import { builtinCategories } from '../../runtime/warnings.ts';

const experiments = builtinCategories.filter((name) => name.startsWith('experimental::'));

const subcategories: Record<string, readonly string[] | undefined> = {
  experimental: experiments,
  io: ['closed', 'exec', 'layer', 'newline', 'pipe', 'syscalls', 'unopened'],
  severe: ['debugging', 'inplace', 'internal', 'malloc'],
  syntax:
    'ambiguous bareword digit illegalproto parenthesis precedence printf prototype qw reserved semicolon'.split(
      ' ',
    ),
  utf8: ['non_unicode', 'nonchar', 'surrogate'],
};

const onByDefault = [
  'debugging',
  'deprecated',
  'glob',
  'inplace',
  'locale',
  'malloc',
  ...experiments.filter((name) => name !== 'experimental::regex_sets'),
];

/** Built-in categories, and then those that modules register. */
export const offsets = new Map<string, number>(builtinCategories.map((name, index) => [name, index * 2]));

export const maskLength = (): number => Math.ceil(offsets.size / 4);

export class Mask {
  private readonly bytes = Buffer.alloc(maskLength());

  /** Categories that are newer than `bits` follow its `all`. */
  constructor(bits = '') {
    this.bytes.fill((bits.charCodeAt(0) & 3) * 0x55).write(bits, 'latin1');
  }

  /** What is in force where no pragma has spoken. */
  static initial(): Mask {
    return state.warnByDefault ? new Mask().change('all', true, undefined) : Mask.defaults();
  }

  static defaults(): Mask {
    return onByDefault.reduce((mask, category) => mask.change(category, true, undefined), new Mask());
  }

  /** Sets, clears or, for undefined, leaves each bit of a category and of those within it. */
  change(category: string, isEnabled: boolean | undefined, isFatal: boolean | undefined): this {
    const members =
      category === 'all'
        ? offsets.keys()
        : [category, ...(Object.hasOwn(subcategories, category) ? subcategories[category]! : [])];
    for (const member of members) {
      this.setBit(offsets.get(member)!, isEnabled);
      this.setBit(offsets.get(member)! + 1, isFatal);
    }
    return this;
  }

  has(bit: number): boolean {
    return (this.bytes[bit >> 3] & (1 << (bit & 7))) !== 0;
  }

  toString(): string {
    return this.bytes.toString('latin1');
  }

  private setBit(bit: number, isSet: boolean | undefined): void {
    if (isSet === true) this.bytes[bit >> 3] |= 1 << (bit & 7);
    else if (isSet === false) this.bytes[bit >> 3] &= ~(1 << (bit & 7));
  }
}

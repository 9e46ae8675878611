// Steps through a text by the classes of its characters, for the rules that find boundaries.

export interface CharacterReader {
  readonly length: number;
  at(offset: number): number;
  next(offset: number): number;
  previous(offset: number): number;
}

export type ClassTest = (name: string) => boolean;

/** The class of what lies beyond either end of the text. */
export const edge = 'edge';

export function oneOf(names: string): ClassTest {
  const list = names.split(' ');
  return (name) => list.includes(name);
}

export class Walker {
  offset: number;
  private readonly reader: CharacterReader;
  private readonly classOf: (codePoint: number) => string;

  constructor(reader: CharacterReader, offset: number, classOf: (codePoint: number) => string) {
    this.reader = reader;
    this.offset = offset;
    this.classOf = classOf;
  }

  /** Moves back over one character that is not `ignored`, and gives its class. */
  back(ignored?: ClassTest): string {
    while (this.offset > 0) {
      this.offset = this.reader.previous(this.offset);
      const name = this.classOf(this.reader.at(this.offset));
      if (!ignored?.(name)) return name;
    }
    return edge;
  }

  forward(ignored?: ClassTest): string {
    while (this.offset < this.reader.length) {
      const name = this.classOf(this.reader.at(this.offset));
      this.offset = this.reader.next(this.offset);
      if (!ignored?.(name)) return name;
    }
    return edge;
  }

  countBack(name: string, ignored?: ClassTest): number {
    let count = 0;
    while (this.back(ignored) === name) count++;
    return count;
  }
}

// A stretch of source bytes and its line numbers: a whole file, or the inside of a quote.

export interface Location {
  readonly file: string;
  readonly line: number;
}

export class Input {
  text: string;
  /** The input that holds this quote, and how far it has been read. */
  readonly outer: Input | undefined;
  resumeAt = 0;
  /** How many brackets were open where this quote started. */
  readonly bracketsOutside: number;
  /** The lines of a here-document that were left in the text, for the scanner to jump over. */
  gap = { start: -1, end: -1 };
  private readonly lineStarts = [0];
  private readonly locations: Location[];
  /** By the offset of a line: how many lines were cut before it, or what `# line` says that it is. */
  private jumps: Map<number, number | Location> | undefined = undefined;

  constructor(text: string, start: Location, outer?: Input, bracketsOutside = 0) {
    this.text = text;
    this.outer = outer;
    this.bracketsOutside = bracketsOutside;
    this.locations = [start];
  }

  locate(offset: number): Location {
    this.indexLinesUpTo(offset);
    let index = this.lineStarts.length - 1;
    while (index > 0 && this.lineStarts[index] > offset) index--;
    return this.locations[index];
  }

  renumber(lineStart: number, jump: number | Location): void {
    (this.jumps ??= new Map()).set(lineStart, jump);
    while (this.lineStarts.length > 1 && this.lineStarts.at(-1)! >= lineStart) {
      this.lineStarts.pop();
      this.locations.pop();
    }
  }

  pastGap(lineStart: number): number {
    return lineStart === this.gap.start ? this.gap.end : lineStart;
  }

  /** Takes whole lines out of the text, so that whatever spans them never sees them. */
  cut(start: number, end: number): void {
    const lines = this.text.slice(start, end).split('\n').length - 1;
    const earlier = this.jumps?.get(start);
    this.text = this.text.slice(0, start) + this.text.slice(end);
    this.renumber(start, lines + (typeof earlier === 'number' ? earlier : 0));
  }

  private indexLinesUpTo(offset: number): void {
    const { lineStarts, locations } = this;
    for (;;) {
      const start = this.text.indexOf('\n', lineStarts[lineStarts.length - 1]) + 1;
      if (start === 0 || start > offset) return;
      const { file, line } = locations[locations.length - 1];
      const jump = this.jumps?.get(start) ?? 0;
      lineStarts.push(start);
      locations.push(typeof jump === 'number' ? { file, line: line + 1 + jump } : jump);
    }
  }
}

// The texts that every match must hold, which `use re 'debug'` calls the anchored and the floating substring.
import { codePointsOf, countCharacters, fromCodePoint } from '../runtime/strings.ts';
import type { Length } from './measure.ts';

/** Text that lies from `min` to `max` characters into every match. */
export interface Landmark extends Length {
  readonly text: string;
  /** The end of the string or of a line follows it. */
  readonly end?: 'string' | 'line';
}

export const lengthOf = (landmark: Landmark | undefined): number => countCharacters(landmark?.text ?? '');

/** Nested counts multiply, so a repeated text is written out only up to this length. */
const longestText = 1 << 20;

/** Takes the required parts of a pattern in order, and keeps the longest text of each kind. */
export class Landmarks {
  anchored: Landmark | undefined = undefined;
  floating: Landmark | undefined = undefined;
  /** How far into the match the parts so far reach. */
  min = 0;
  max = 0;
  private isFloating = false;
  private current: Landmark | undefined = undefined;

  /** Under /m, perl looks for even a `\z` at the end of every line. */
  constructor(private readonly isMultiline: boolean) {}

  get isInText(): boolean {
    return this.current !== undefined;
  }

  /** Ends the text that is being collected. */
  finish(end?: Landmark['end']): void {
    const { text, min, max } = this.current ?? { text: '', min: this.min, max: this.max };
    const slot = this.isFloating ? 'floating' : 'anchored';
    const gain = countCharacters(text) - lengthOf(this[slot]);
    const farthest = !this.isFloating ? min : this.max === Infinity ? Infinity : max;
    if (gain > 0 || (gain === 0 && end))
      this[slot] = { text, min, max: farthest, end: end && this.isMultiline ? 'line' : end };
    this.current = undefined;
  }

  /** Passes over something that is not plain text. */
  pass({ min, max }: Length, floats = min !== max): void {
    this.finish();
    this.min += min;
    this.max += max;
    this.isFloating ||= floats;
  }

  addText(text: string): void {
    const { current, min, max } = this;
    this.current = current ? { ...current, text: current.text + text } : { text, min, max };
    this.min += countCharacters(text);
    this.max += countCharacters(text);
  }

  /** Takes the other turns of a repeat, whose first began `entry` characters in and has just been taken. */
  addTurns(entry: number, body: Length, turns: Length): void {
    const tail = this.repeatText(entry, body, turns);
    this.min += body.min * (turns.min - 1);
    if (body.max > 0 && turns.max > 1) this.max += body.max * (turns.max - 1);
    // Even what follows a (*COMMIT) in the turn, and so has not been taken, can lift the limit.
    if (body.max === Infinity) this.max = Infinity;
    if (turns.min === turns.max) return;
    this.finish();
    this.isFloating = true;
    // The last turns also lie just before whatever follows.
    const length = countCharacters(tail ?? '');
    if (tail !== undefined) this.current = { text: tail, min: this.min - length, max: this.max - length };
  }

  /** Gives the text that the required turns end with. */
  private repeatText(entry: number, body: Length, turns: Length): string | undefined {
    if (this.current === undefined) return undefined;
    const { text, min, max } = this.current;
    const tail = codePointsOf(text)
      .slice(Math.max(0, entry - min))
      .map(fromCodePoint)
      .join('');
    if (body.min === body.max && min <= entry && tail.length * turns.min < longestText) {
      this.current = { text: text + tail.repeat(turns.min - 1), min, max };
      return tail.repeat(turns.min);
    }
    const slack = turns.max === 1 ? 0 : (turns.max - 1) * (body.min + this.max - this.min);
    this.current = { text, min: min + body.min * (turns.min - 1), max: max + slack };
    return tail;
  }
}

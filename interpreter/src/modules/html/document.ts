// Cuts a document, which comes in chunks, into HTML::Parser's events.
import { type Markup, MarkupReader, type Switches, type Token } from './markup.ts';

export type EventName = Markup['event'] | 'text' | 'start_document' | 'end_document';

export interface HtmlEvent {
  readonly name: EventName;
  /** As it stands in the document. */
  readonly text: string;
  /** Offsets into `text`. */
  readonly tokens: Token[];
  /** For an end tag that is not in the document. */
  readonly impliedTag?: string;
  readonly isCdata?: boolean;
}

/** Elements that hold no markup, and whether entities in them stay as they are too. */
const literalElements = new Map(
  Object.entries({
    script: true,
    style: true,
    xmp: true,
    iframe: true,
    plaintext: true,
    title: false,
    textarea: false,
  }),
);

const isSpace = (character: string): boolean => ' \t\n\r\f'.includes(character);

/** Where the last word or white space starts, which the next chunk may go on with. */
function lastSafeBreak(text: string, from: number): number {
  let end = text.length;
  while (end > from && !isSpace(text[end - 1])) end--;
  while (end > from && isSpace(text[end - 1])) end--;
  return end;
}

export class HtmlDocument {
  private readonly switches: Switches;
  /** False stops the parse. */
  private readonly report: (event: HtmlEvent) => boolean;
  private rest = '';
  private literalElement: string | undefined = undefined;
  /** Stays set after a `<script>` that is never closed. */
  private isCdata = false;
  /** An unclosed `<title>` ends before the next tag. */
  private owesTitleEnd = false;
  private isStopped = false;

  constructor(switches: Switches, report: (event: HtmlEvent) => boolean) {
    this.switches = switches;
    this.report = report;
  }

  add(chunk: string): void {
    this.rest += chunk;
    this.scan(false);
  }

  finish(): void {
    if (this.literalElement !== undefined && this.rest !== '') this.abandonLiteralElement();
    if (this.rest[0] === '<' && !this.literalElement && !this.switches.has('strict_comment')) {
      this.scan(true);
      if (/^<([A-Za-z_:/!?]|$)/.test(this.rest))
        this.take('comment', this.rest.length, [[1, this.rest.length]]);
    }
    this.takeText(this.rest.length);
    this.payTitleEnd();
  }

  private abandonLiteralElement(): void {
    const element = this.literalElement;
    if (element !== 'script' && element !== 'style' && element !== 'title') return;
    if (element === 'title') this.owesTitleEnd = true;
    else this.implyEnd(element);
    this.literalElement = undefined;
    this.scan(false);
    if (this.literalElement !== undefined && this.rest !== '') this.abandonLiteralElement();
  }

  private emit(event: HtmlEvent): void {
    this.isStopped ||= !this.report(event);
  }

  private implyEnd(impliedTag: string): void {
    this.emit({ name: 'end', text: '', tokens: [], impliedTag });
  }

  private payTitleEnd(): void {
    if (this.owesTitleEnd) this.implyEnd('title');
    this.owesTitleEnd = false;
  }

  private take(name: EventName, length: number, tokens: Token[]): void {
    if (name !== 'text' && name !== 'comment') this.payTitleEnd();
    const text = this.rest.slice(0, length);
    this.rest = this.rest.slice(length);
    this.emit({ name, text, tokens, isCdata: this.isCdata });
  }

  private takeText(length: number): void {
    if (length > 0) this.take('text', length, []);
  }

  private scan(isAtEnd: boolean): void {
    // A `<` that starts no markup is the start of a piece of text.
    for (let from = 0; !this.isStopped;) {
      if (this.literalElement !== undefined && !this.closeLiteralElement(this.literalElement)) return;
      const start = this.rest.indexOf('<', from);
      this.takeText(start < 0 ? lastSafeBreak(this.rest, 0) : start);
      if (start < 0) return;
      const markup = new MarkupReader(this.rest, this.switches, isAtEnd).read(0);
      if (markup === 'unfinished') return;
      from = Number(markup === 'text');
      if (markup !== 'text') this.takeMarkup(markup);
    }
  }

  private takeMarkup({ event, tokens, end, isEmpty }: Markup): void {
    const tag = event === 'start' ? this.rest.slice(...tokens[0]!) : '';
    this.take(event, end, tokens);
    if (isEmpty) this.implyEnd(tag);
    else if (literalElements.has(tag.toLowerCase()) && !this.switches.has('xml_mode')) {
      this.literalElement = tag.toLowerCase();
      this.isCdata = literalElements.get(this.literalElement)!;
    }
  }

  /** False if its end tag has not come yet. */
  private closeLiteralElement(element: string): boolean {
    if (element === 'plaintext' && !this.switches.has('closing_plaintext')) return false;
    const found = new RegExp(`</${element}[ \\t\\n\\r\\f]*>`, 'i').exec(this.rest);
    if (!found) return false;
    this.takeText(found.index);
    this.take('end', found[0].length, [[2, 2 + element.length]]);
    this.literalElement = undefined;
    this.isCdata = false;
    return true;
  }
}

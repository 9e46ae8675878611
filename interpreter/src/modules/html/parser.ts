// The XS half of HTML::Parser: its handlers and filters.
import { PerlArray, temporaryArray } from '../../runtime/array.ts';
import { callScalar, Code } from '../../runtime/code.ts';
import { toBoolean, toPerlString, toText } from '../../runtime/convert.ts';
import { keepAlive, releaseTemporaries } from '../../runtime/counted.ts';
import { toHash } from '../../runtime/dereference.ts';
import { die, unsupported } from '../../runtime/errors.ts';
import { PerlHash, temporaryHash } from '../../runtime/hash.ts';
import { callable, callMethod } from '../../runtime/methods.ts';
import { Referent } from '../../runtime/referent.ts';
import { state } from '../../runtime/state.ts';
import { codePointsOf, hasWideCharacters, type PerlString, textOf } from '../../runtime/strings.ts';
import type { Value } from '../../runtime/value.ts';
import { warn } from '../../runtime/warnings.ts';
import { toOctets } from '../byte-strings.ts';
import { type Installer, NativePackage } from '../registry.ts';
import { type Argspec, firstToken, foldName, parseArgspec, type Place } from './arguments.ts';
import { HtmlDocument, type HtmlEvent } from './document.ts';
import { defineEntityFunctions, isProbablyUtf8 } from './entities.ts';
import { type Switches, switchNames } from './markup.ts';

const handlerNames = [
  'declaration',
  'comment',
  'start',
  'end',
  'text',
  'process',
  'start_document',
  'end_document',
  'default',
];
const filterNames = ['report_tags', 'ignore_tags', 'ignore_elements'] as const;
const stateKey = '_hparser_xs_state';
const documentStart: Place = { offset: 0, line: 1, column: 0 };

function placeAfter({ offset, line, column }: Place, text: string): Place {
  const lines = text.split('\n');
  const width = (piece: string): number => (hasWideCharacters(piece) ? codePointsOf(piece) : piece).length;
  return {
    offset: offset + width(text),
    line: line + lines.length - 1,
    column: (lines.length > 1 ? 0 : column) + width(lines.at(-1)!),
  };
}

class HtmlParser {
  readonly switches: Switches = new Set();
  readonly filters = new Map<(typeof filterNames)[number], Set<string>>();
  /** The handlers by their events, and the boolean attribute's value. It is the object's, which so frees them. */
  private readonly held: PerlHash;
  private readonly argspecs = new Map<string, Argspec>();
  private document: HtmlDocument | undefined = undefined;
  /** The object, while one of its methods is parsing. */
  private running: Value = undefined;
  private isAborted = false;
  private isCharacters = false;
  private place = documentStart;
  private skippedText = '';
  private ignored: { element: string; depth: number } | undefined = undefined;
  /** Text that `unbroken_text` is holding back. */
  private waiting: (HtmlEvent & Place) | undefined = undefined;

  constructor(held: PerlHash) {
    this.held = held;
  }

  /** Gives the value as it was. */
  hold(key: string, values: Value[]): Value {
    const previous = keepAlive(this.held.get(key));
    if (values.length > 0) this.held.set(key, values[0]);
    return previous;
  }

  setHandler(event: string, [callback, argspec]: Value[]): void {
    if (callback instanceof Referent && !(callback instanceof Code || callback instanceof PerlArray))
      die('Only code or array references allowed as handler');
    if (argspec !== undefined) this.argspecs.set(event, parseArgspec(toText(argspec)));
    this.held.set(event, callback);
  }

  /** `nextChunk` gives undefined when it has no more for now, and an empty string at the document's end. */
  parse(object: Value, nextChunk: () => PerlString | undefined): Value {
    if (this.running) die('Parse loop not allowed');
    this.running = object;
    try {
      for (let chunk; !this.isAborted && (chunk = nextChunk()) !== undefined;) {
        if (textOf(chunk) !== '') this.add(chunk);
        else return (this.finish(), object);
      }
      return this.isAborted ? undefined : object;
    } finally {
      if (this.isAborted) this.document = undefined;
      this.running = undefined;
      this.isAborted = false;
    }
  }

  end(object: Value): void {
    if (this.running) this.isAborted = true;
    else this.parse(object, () => '');
  }

  private start(): HtmlDocument {
    if (this.document) return this.document;
    this.document = new HtmlDocument(this.switches, (event) => this.receive(event));
    this.receive({ name: 'start_document', text: '', tokens: [] });
    return this.document;
  }

  private add(chunk: PerlString): void {
    const isUtf8Mode = this.switches.has('utf8_mode');
    if (!this.document && !isUtf8Mode && typeof chunk === 'string' && isProbablyUtf8(chunk)) {
      if (state.warnByDefault && [...this.argspecs.values()].some(({ decodesEntities }) => decodesEntities))
        warn('Parsing of undecoded UTF-8 will give garbage when decoding entities');
    }
    this.isCharacters ||= typeof chunk !== 'string' && !isUtf8Mode;
    this.start().add(isUtf8Mode ? toOctets(chunk) : textOf(chunk));
  }

  private finish(): void {
    this.start().finish();
    this.ignored = undefined;
    this.receive({ name: 'end_document', text: '', tokens: [] });
    this.document = undefined;
    this.place = documentStart;
    this.isCharacters = false;
  }

  private isFiltered(event: HtmlEvent): boolean {
    if (event.name !== 'start' && event.name !== 'end') return this.ignored !== undefined;
    const element = foldName(firstToken(event)!, this.switches);
    if (!this.ignored && this.filters.get('ignore_elements')?.has(element)) {
      if (event.name === 'start') this.ignored = { element, depth: 1 };
      return true;
    }
    if (!this.ignored)
      return (
        this.filters.get('ignore_tags')?.has(element) ||
        this.filters.get('report_tags')?.has(element) === false
      );
    if (element === this.ignored.element) this.ignored.depth += event.name === 'start' ? 1 : -1;
    if (this.ignored.depth === 0) this.ignored = undefined;
    return true;
  }

  private handlerFor({ name }: HtmlEvent): string {
    return this.held.get(name) === undefined ? 'default' : name;
  }

  /** False once a handler has called `eof`. */
  private receive(event: HtmlEvent): boolean {
    if (this.isAborted) return false;
    const placed = { ...event, ...this.place };
    this.place = placeAfter(this.place, event.text);
    const callback = this.isFiltered(event) ? undefined : this.held.get(this.handlerFor(event));
    if (callback === undefined) {
      if (event.name !== 'text' && this.wantsSkippedText) this.flushText();
      if (this.wantsSkippedText) this.skippedText += event.text;
    } else if (toBoolean(callback)) this.deliver(placed);
    return !this.isAborted;
  }

  private get wantsSkippedText(): boolean {
    return [...this.argspecs.values()].some(({ showsSkippedText }) => showsSkippedText);
  }

  private deliver(event: HtmlEvent & Place): void {
    const isHeld = event.name === 'text' && this.switches.has('unbroken_text');
    if (!isHeld || Boolean(this.waiting?.isCdata) !== Boolean(event.isCdata)) this.flushText();
    if (isHeld)
      this.waiting = this.waiting ? { ...this.waiting, text: this.waiting.text + event.text } : event;
    else if (!this.isAborted) this.call(event);
  }

  private flushText(): void {
    const { waiting } = this;
    this.waiting = undefined;
    if (waiting) this.call(waiting);
  }

  private call(event: HtmlEvent & Place): void {
    const { switches, isCharacters, skippedText, held } = this;
    const floor = state.temporaries;
    const callback = keepAlive(held.get(this.handlerFor(event)));
    const argspec = this.argspecs.get(this.handlerFor(event));
    const report = {
      ...event,
      parser: this.running,
      switches,
      isCharacters,
      skippedText,
      booleanValue: held.get('boolean'),
    };
    const values = argspec?.arguments.flatMap((argument) => argument(report)) ?? [];
    this.skippedText = '';
    if (callback instanceof PerlArray) callback.pushAll(argspec?.isFlat ? values : [temporaryArray(values)]);
    else if (callback instanceof Code) callScalar(callable(callback), values);
    else if (toBoolean(callback)) callMethod(values[0], toText(callback), values.slice(1));
    releaseTemporaries(floor);
  }
}

const parsers = new WeakMap<PerlHash, HtmlParser>();

function parserOf(object: Value): HtmlParser {
  if (!(object instanceof PerlHash)) die('Not a reference to a hash');
  const held = object.get(stateKey) ?? die(`Can't find '${stateKey}' element in HTML::Parser hash`);
  return (held instanceof PerlHash && parsers.get(held)) || die(`${stateKey} element is not a reference`);
}

function chunksOf(source: Value): () => PerlString | undefined {
  if (source instanceof Code) return () => toPerlString(callScalar(source, []) ?? '');
  const chunks = source === undefined || toText(source) === '' ? [] : [toPerlString(source)];
  return () => chunks.pop();
}

function defineSettings(module: NativePackage): void {
  for (const name of switchNames) {
    module.checked(name, 'pstate, ...', (object, ...wanted) => {
      const { switches } = parserOf(object);
      const previous = switches.has(name);
      if (wanted.length > 0) switches[toBoolean(wanted[0]) ? 'add' : 'delete'](name);
      return previous;
    });
  }
  for (const name of filterNames) {
    module.checked(name, 'pstate, ...', (object, ...tags) => {
      const names = tags.flatMap((tag) => (tag instanceof PerlArray ? tag.values() : [tag])).map(toText);
      if (tags.length > 0) parserOf(object).filters.set(name, new Set(names));
      else parserOf(object).filters.delete(name);
      return [];
    });
  }
  module
    .sub('boolean_attribute_value', ([object, ...wanted]) => parserOf(object).hold('boolean', wanted))
    .sub('marked_sections', ([, isOn]) => toBoolean(isOn) && unsupported("HTML::Parser's marked sections"));
}

export const installHtmlParser: Installer = (module) => {
  defineEntityFunctions(new NativePackage('HTML::Entities'));
  defineSettings(module);
  module
    .checked('_alloc_pstate', 'self', (object) => {
      const held = temporaryHash();
      parsers.set(held, new HtmlParser(held));
      return void toHash(object).set(stateKey, held);
    })
    .checked('handler', 'pstate, eventname, ...', (object, name, ...wanted) => {
      const [parser, event] = [parserOf(object), toText(name)];
      if (!handlerNames.includes(event)) die(`No handler for ${event} events`);
      const previous = parser.hold(event, []);
      if (wanted.length > 0) parser.setHandler(event, wanted);
      return previous;
    })
    .checked('parse', 'self, chunk', (object, source) =>
      parserOf(object).parse(keepAlive(object), chunksOf(source)),
    )
    .checked('eof', 'self', (object) => (parserOf(object).end(object), object));
};

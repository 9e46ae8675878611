// The XS half of XML::Parser::Expat, on libexpat.
import { decodeLeniently } from '../../io/encodings.ts';
import { bindExpat, expatFunction, expatLibrary } from '../../os/libexpat.ts';
import { callbackPointer, cString, readMemory, readPointers, type Pointer } from '../../os/native.ts';
import { once } from '../../os/once.ts';
import { PerlArray } from '../../runtime/array.ts';
import { callScalar } from '../../runtime/code.ts';
import { toBoolean, toBytes, toInteger, toPerlString, toText } from '../../runtime/convert.ts';
import { exchange, keepAlive, retain } from '../../runtime/counted.ts';
import { toArray, toCallable, toHash } from '../../runtime/dereference.ts';
import { GlobValue } from '../../runtime/glob.ts';
import { PerlHash } from '../../runtime/hash.ts';
import { callMethod } from '../../runtime/methods.ts';
import { Referent } from '../../runtime/referent.ts';
import { temporaryScalar } from '../../runtime/scalar.ts';
import { CharacterString, textOf } from '../../runtime/strings.ts';
import { Dual, type Result, type Value } from '../../runtime/value.ts';
import { charactersAt, inCallback, loadLibrary, throwPostponed } from '../libraries.ts';
import { NativeObjects } from '../native-objects.ts';
import { type Installer } from '../registry.ts';
import { contentModel, expatEvents, type Argument } from './expat-events.ts';

const expat = once(bindExpat);
const namespaceSeparator = '\x01';
const PARSE_UNLESS_STANDALONE = 1;

/** The parsers that are at work, innermost last. */
const running: ExpatParser[] = [];
const hookSetters = new Map<string, (parser: bigint, isOn: boolean) => void>();

function setHook(parser: bigint, event: string, isOn: boolean): void {
  if (!hookSetters.has(event)) {
    const { nativeName = event, parameters } = expatEvents[event];
    const types = ['void *', ...[...parameters].map((letter) => (letter === 'p' ? 'void *' : 'int'))];
    const pointer = callbackPointer(
      `int Expat${event}(${types.join(', ')})`,
      (_data: Argument, ...args: Argument[]) => {
        const current = running.at(-1)!;
        return Number(
          inCallback(
            () => current.receive(event, args),
            () => expat().stop(current.address, 0),
          ) ?? false,
        );
      },
    );
    const set = expatFunction<[bigint, Pointer], void>(`void Set${nativeName}Handler(void *, void *)`);
    hookSetters.set(event, (address, isWanted) => set(address, isWanted ? pointer : null));
  }
  hookSetters.get(event)!(parser, isOn);
}

/** A name whose number is the place of its namespace in `list`. */
function namespacedName(name: Value, uri: Value, table: PerlHash, list: PerlArray): Value {
  const key = toPerlString(uri);
  if (!table.exists(key)) {
    table.set(key, list.length);
    list.push(uri);
  }
  return new Dual(toInteger(table.get(key)), toPerlString(name));
}

class ExpatParser {
  /** Of the parser of an external entity while one is being read. */
  address: bigint;
  /** Holds a count until `release`. */
  object: PerlHash | undefined;
  private readonly handlers = new PerlHash();
  private elementCount = 0;
  readonly openElements: number[] = [];
  /** No handler is called before the element with this index starts. */
  skipUntil = 0;

  constructor(object: PerlHash, encoding: Value, hasNamespaces: boolean) {
    const name = encoding === undefined ? null : cString(toBytes(encoding));
    this.address = hasNamespaces
      ? expat().createWithNamespaces(name, namespaceSeparator.charCodeAt(0))
      : expat().create(name);
    this.object = retain(object);
    const events = [
      'StartElement',
      'EndElement',
      ...(hasNamespaces ? ['StartNamespaceDecl', 'EndNamespaceDecl'] : []),
    ];
    for (const event of events) setHook(this.address, event, true);
    if (toBoolean(object.get('ParseParamEnt')))
      expat().parseParameterEntities(this.address, PARSE_UNLESS_STANDALONE);
  }

  /** Gives the previous one. */
  setHandler(event: string, handler: Value): Value {
    const previous = keepAlive(this.handlers.get(event));
    this.handlers.set(event, handler);
    if (event in expatEvents && !event.endsWith('Element')) setHook(this.address, event, toBoolean(handler));
    return previous;
  }

  unsetHandlers(): void {
    for (const event of this.handlers.keys()) this.setHandler(toText(event), undefined);
  }

  private call(event: string, values: Value[]): Value {
    const handler = this.handlers.get(event);
    return toBoolean(handler) && this.skipUntil <= this.elementCount
      ? callScalar(toCallable(handler), [this.object, ...values])
      : undefined;
  }

  private field(name: string): Value {
    return this.object!.get(name);
  }

  private nameAt(address: Argument): Value {
    const text = textOf(charactersAt(address as bigint)!);
    const [name, uri] = text
      .split(namespaceSeparator)
      .reverse()
      .map((part) => new CharacterString(part));
    return uri
      ? namespacedName(
          name,
          uri,
          toHash(this.field('Namespace_Table')),
          toArray(this.field('Namespace_List')),
        )
      : name;
  }

  /** False tells libexpat that an external entity could not be read. */
  receive(event: string, args: Argument[]): boolean {
    const [first, second] = args as bigint[];
    const { values } = expatEvents[event];
    if (values) this.call(event, values(...(args as never[])));
    else if (event === 'StartElement') this.startElement(this.nameAt(first), readPointers(second));
    else if (event === 'EndElement') {
      this.call(event, [toArray(this.field('Context')).pop()]);
      this.openElements.pop();
    } else if (event === 'ElementDecl') {
      const model = contentModel(second);
      expat().freeModel(this.address, second);
      this.call(event, [charactersAt(first), model]);
    } else if (event === 'ExternalEntityRef') return this.readEntity(args as bigint[]);
    else
      callMethod(
        this.object,
        event.startsWith('Start') ? 'NamespaceStart' : 'NamespaceEnd',
        (args as bigint[]).map(charactersAt),
      );
    return true;
  }

  private startElement(name: Value, attributes: bigint[]): void {
    this.openElements.push(++this.elementCount);
    this.call('StartElement', [
      name,
      ...attributes.map((address, index) => (index % 2 ? charactersAt(address) : this.nameAt(address))),
    ]);
    toArray(this.field('Context')).push(name);
    if (this.field('New_Prefixes') !== undefined) toArray(this.field('New_Prefixes')).assign([]);
  }

  private readEntity([context, ...identifiers]: bigint[]): boolean {
    const source = this.call('ExternalEntityRef', identifiers.map(charactersAt));
    if (source === undefined) return this.fail("Handler couldn't resolve external entity");
    const outer = this.address;
    this.address = expat().createForEntity(outer, context, null);
    try {
      return source instanceof Referent || source instanceof GlobValue
        ? this.parseStream(source)
        : this.feed(toBytes(source), true);
    } finally {
      expat().free(this.address);
      this.address = outer;
      this.call('ExtEntFinish', []);
    }
  }

  private fail(reason: string): false {
    const { address, object } = this;
    const lines = this.field('ErrorContext');
    const context =
      lines === undefined ? '' : `:\n${toText(callMethod(object, 'position_in_context', [lines]) ?? '')}`;
    const place = `line ${expat().line(address)}, column ${expat().column(address)}, byte ${expat().byte(address)}`;
    object!.set('ErrorMessage', `${toBytes(this.field('ErrorMessage'))}\n${reason} at ${place}${context}`);
    return false;
  }

  feed(bytes: string, isLast: boolean): boolean {
    running.push(this);
    const succeeded = expat().parse(this.address, cString(bytes), bytes.length, Number(isLast)) !== 0;
    running.pop();
    throwPostponed();
    return succeeded || this.fail(expat().errorText(expat().errorCode(this.address)));
  }

  /** With a `delimiter`, the document ends at a line that is just that. */
  parseStream(handle: Value, delimiter: Value = undefined): boolean {
    if (delimiter !== undefined)
      return this.feed(
        toBytes(callMethod(handle, 'getline') ?? '').split(`\n${toBytes(delimiter)}\n`)[0],
        true,
      );
    const buffer = temporaryScalar('');
    while (toBoolean(callMethod(handle, 'read', [buffer, 1 << 15])))
      if (!this.feed(toBytes(buffer.get()), false)) return false;
    return this.feed('', true);
  }

  /** The input round the current event, and where the event starts in it. */
  input(): [text: string, offset: number] | undefined {
    const [offset, size] = [new Int32Array(1), new Int32Array(1)];
    const address = expat().inputContext(this.address, offset, size);
    return address ? [readMemory(address, size[0]).toString('latin1'), offset[0]] : undefined;
  }

  free(): void {
    expat().free(this.address);
    this.handlers.clear();
  }
}

/** The current line with `count` lines on each side, and where the current one ends in that. */
function positionContext(parser: ExpatParser, count: Value): Value[] {
  const [text, offset] = parser.input() ?? [];
  if (text === undefined) return [];
  const before = text
    .slice(0, offset)
    .split('\n')
    .slice(-toInteger(count) - 1)
    .join('\n');
  const after = text
    .slice(offset)
    .split(/(?<=\n)/)
    .slice(0, toInteger(count) + 1);
  return [before + after.join(''), before.length + after[0].length];
}

function originalString(parser: ExpatParser): Value {
  const [text, offset] = parser.input() ?? ['', 0];
  return new CharacterString(decodeLeniently(text.slice(offset, offset + expat().byteCount(parser.address))));
}

export const installExpat: Installer = (module) => {
  loadLibrary(module, expatLibrary);
  const parsers = new NativeObjects<ExpatParser>('XML::Parser::ExpatState');
  const functions: Record<string, (parser: ExpatParser, ...rest: Value[]) => Result> = {
    ParserRelease: (parser) => void (parser.object = exchange(parser.object, undefined)),
    ParserFree: (parser) => void parser.free(),
    ParseString: (parser, text) => Number(parser.feed(toBytes(text), true)),
    ParsePartial: (parser, text) => Number(parser.feed(toBytes(text), false)),
    ParseDone: (parser) => Number(parser.feed('', true)),
    ParseStream: (parser, handle, delimiter) => Number(parser.parseStream(handle, delimiter)),
    GetCurrentLineNumber: ({ address }) => expat().line(address),
    GetCurrentColumnNumber: ({ address }) => expat().column(address),
    GetCurrentByteIndex: ({ address }) => expat().byte(address),
    GetSpecifiedAttributeCount: ({ address }) => expat().specifiedAttributes(address),
    GetBase: ({ address }) => expat().base(address) ?? undefined,
    SetBase: ({ address }, base) =>
      void expat().setBase(address, base === undefined ? null : cString(toBytes(base))),
    DefaultCurrent: ({ address }) => void expat().passToDefault(address),
    ElementIndex: ({ openElements }) => openElements.at(-1) ?? 0,
    SkipUntil: (parser, index) => void (parser.skipUntil = toInteger(index)),
    UnsetAllHandlers: (parser) => void parser.unsetHandlers(),
    PositionContext: positionContext,
    OriginalString: originalString,
    RecognizedString: originalString,
  };
  for (const event of [...Object.keys(expatEvents), 'ExtEntFinish'])
    functions[`Set${event}Handler`] = (parser, handler) => parser.setHandler(event, handler);
  parsers.defineMethods(module, functions);
  module
    .sub('ParserCreate', ([object, encoding, hasNamespaces]) =>
      parsers.wrap(new ExpatParser(toHash(object), encoding, toBoolean(hasNamespaces))),
    )
    .sub('GenerateNSName', ([name, uri, table, list]) =>
      namespacedName(name, uri, toHash(table), toArray(list)),
    );
};

// Parses XML with libxml2, and copies the tree out of C's memory.
import { decodeLeniently } from '../../io/encodings.ts';
import { findInherited } from '../../os/descriptors.ts';
import {
  callbackPointer,
  cString,
  nativeFunction,
  readCString,
  readMemory,
  readPointer,
  type Pointer,
} from '../../os/native.ts';
import { once } from '../../os/once.ts';
import { CharacterString, type PerlString } from '../../runtime/strings.ts';
import { type Value } from '../../runtime/value.ts';
import { charactersAt } from '../libraries.ts';

export const libxmlLibrary = 'libxml2.so.2';

// prettier-ignore
export const NodeType = { element: 1, attribute: 2, text: 3, cdata: 4, entityReference: 5, instruction: 7, comment: 8, document: 9, dtd: 14, namespace: 18 } as const;

type Text = PerlString | undefined;

export interface XmlNode {
  readonly type: number;
  parent?: XmlNode;
  /** Without its prefix. For a namespace, the prefix that it declares. */
  name?: Text;
  content?: Text;
  line?: number;
  namespace?: XmlNode;
  children?: XmlNode[];
  attributes?: XmlNode[];
  declarations?: XmlNode[];
  version?: Text;
  encoding?: Text;
}

export interface XmlError {
  readonly fields: Record<string, Value>;
  /** The line that it is in, and the column there. */
  readonly context: Value[];
}

/** The offsets of fields in libxml2's structures. Every kind of node starts alike. */
// prettier-ignore
const Offset = {
  type: 8, name: 16, children: 24, next: 48, namespace: 72, content: 80, attributes: 88, declarations: 96, line: 112,
  version: 104, encoding: 112, namespaceNext: 0, namespaceUri: 16, namespacePrefix: 24, contextInput: 56, inputBase: 24,
  inputCursor: 32,
} as const;

const bind = <Parameters extends unknown[], Result = void>(prototype: string) =>
  nativeFunction<Parameters, Result>(prototype, libxmlLibrary);
const readDocument = bind<[Buffer, number, Pointer, null, number], bigint | null>(
  'void *xmlReadMemory(void *, int, void *, void *, int)',
);
const freeDocument = bind<[bigint]>('void xmlFreeDoc(void *)');
const onError = bind<[null, bigint]>('void xmlSetStructuredErrorFunc(void *, void *)');

function listFrom(
  address: bigint,
  nextOffset: number,
  copy: (fields: Buffer) => XmlNode,
  size: number,
): XmlNode[] {
  const nodes: XmlNode[] = [];
  for (let fields; address; address = fields.readBigUInt64LE(nextOffset))
    nodes.push(copy((fields = readMemory(address, size))));
  return nodes;
}

const namespacesFrom = (address: bigint): XmlNode[] =>
  listFrom(
    address,
    Offset.namespaceNext,
    (fields) => ({
      type: NodeType.namespace,
      name: charactersAt(fields.readBigUInt64LE(Offset.namespacePrefix)),
      content: charactersAt(fields.readBigUInt64LE(Offset.namespaceUri)),
    }),
    32,
  );

function copyNode(fields: Buffer, parent: XmlNode | undefined, isAttribute = false): XmlNode {
  const pointer = (offset: number): bigint => fields.readBigUInt64LE(offset);
  const node: XmlNode = {
    type: fields.readInt32LE(Offset.type),
    name: charactersAt(pointer(Offset.name)),
    parent,
  };
  const nodesAt = (offset: number, areAttributes = false): XmlNode[] =>
    listFrom(
      pointer(offset),
      Offset.next,
      (child) => copyNode(child, node, areAttributes),
      areAttributes ? 80 : 120,
    );
  if (node.type === NodeType.dtd || node.type === NodeType.entityReference) return node;
  node.children = nodesAt(Offset.children);
  if (node.type === NodeType.document)
    return Object.assign(node, {
      version: charactersAt(pointer(Offset.version)),
      encoding: charactersAt(pointer(Offset.encoding)),
    });
  node.namespace = namespacesFrom(pointer(Offset.namespace))[0];
  if (isAttribute) return node;
  node.line = fields.readUInt16LE(Offset.line);
  if (node.type !== NodeType.element)
    return Object.assign(node, { content: charactersAt(pointer(Offset.content)) });
  return Object.assign(node, {
    attributes: nodesAt(Offset.attributes, true),
    declarations: namespacesFrom(pointer(Offset.declarations)),
  });
}

/** Up to 80 bytes of the line that the parser is in. */
function errorContext(parser: bigint): Value[] {
  const input = parser && readPointer(parser + BigInt(Offset.contextInput));
  if (!input) return [];
  const [base, cursor] = [Offset.inputBase, Offset.inputCursor].map((offset) =>
    readPointer(input + BigInt(offset)),
  );
  const text = readCString(base);
  const position = Number(cursor - base);
  let start = position;
  while (start > 0 && /[\r\n]/.test(text.charAt(start))) start--;
  for (let length = 0; length < 80 && start > 0 && !/[\r\n]/.test(text.charAt(start)); length++) start--;
  if (/[\r\n]/.test(text.charAt(start))) start++;
  return [
    new CharacterString(decodeLeniently(/^[^\r\n]{0,80}/.exec(text.slice(start))![0])),
    position - start,
  ];
}

const errors: XmlError[] = [];

const errorReceiver = once(() =>
  callbackPointer('void XmlError(void *, void *)', (_data: null, address: bigint) => {
    const bytes = readMemory(address, 88);
    const number = (offset: number): number => bytes.readInt32LE(offset);
    const text = (offset: number): Value =>
      bytes.readBigUInt64LE(offset) ? readCString(bytes.readBigUInt64LE(offset)) : undefined;
    const fields = {
      domain: number(0),
      code: number(4),
      message: text(8),
      level: number(16),
      file: text(24),
      line: number(32),
      str1: text(40),
      str2: text(48),
      str3: text(56),
      num1: number(64),
      num2: number(68),
    };
    errors.push({ fields, context: errorContext(bytes.readBigUInt64LE(72)) });
  }),
);

export function parseXml(
  bytes: string,
  name: string,
  options: number,
): { document?: XmlNode; errors: XmlError[] } {
  findInherited();
  onError(null, errorReceiver());
  const address = readDocument(cString(bytes), bytes.length, cString(name), null, options);
  const document = address ? copyNode(readMemory(address, 120), undefined) : undefined;
  if (address) freeDocument(address);
  return { document, errors: errors.splice(0) };
}

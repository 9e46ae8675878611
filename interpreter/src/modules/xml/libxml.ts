// The part of XML::LibXML's XS half that parses a document and reads it, which is what XML::SAX uses.
import { flagsOfMode } from '../../io/open-mode.ts';
import { openPath } from '../../io/open.ts';
import { readRest } from '../../io/records.ts';
import { errorText } from '../../os/errno.ts';
import { toBoolean, toBytes, toInteger, toText } from '../../runtime/convert.ts';
import { toHash } from '../../runtime/dereference.ts';
import { die, raise } from '../../runtime/errors.ts';
import { callMethod } from '../../runtime/methods.ts';
import { ScalarReference, temporaryScalar } from '../../runtime/scalar.ts';
import { state } from '../../runtime/state.ts';
import { CharacterString, textOf } from '../../runtime/strings.ts';
import { stashNamed } from '../../runtime/symbols.ts';
import { type Value } from '../../runtime/value.ts';
import { callNamed } from '../callers.ts';
import { loadLibrary } from '../libraries.ts';
import { NativeObjects } from '../native-objects.ts';
import { NativePackage, type Installer } from '../registry.ts';
import { libxmlLibrary, NodeType, parseXml, type XmlError, type XmlNode } from './libxml-tree.ts';

const nodes = new NativeObjects<XmlNode>('XML::LibXML::Node');
const parseErrors = new NativeObjects<XmlError>('XML::LibXML::LibError');

const classNames: Record<number, string> = {
  [NodeType.element]: 'Element',
  [NodeType.attribute]: 'Attr',
  [NodeType.text]: 'Text',
  [NodeType.cdata]: 'CDATASection',
  [NodeType.instruction]: 'PI',
  [NodeType.comment]: 'Comment',
  [NodeType.document]: 'Document',
  [NodeType.dtd]: 'Dtd',
  [NodeType.namespace]: 'Namespace',
};
const fixedNames: Record<number, string> = {
  [NodeType.text]: '#text',
  [NodeType.cdata]: '#cdata-section',
  [NodeType.comment]: '#comment',
  [NodeType.document]: '#document',
};

const wrap = (node: XmlNode | undefined): Value =>
  node && nodes.wrap(node, stashNamed(`XML::LibXML::${classNames[node.type] ?? 'Node'}`));
const characters = (text: string): Value => new CharacterString(text);

function qualifiedName({ type, name, namespace }: XmlNode): Value {
  return (
    fixedNames[type] ??
    (namespace?.name === undefined ? name : characters(`${textOf(namespace.name)}:${textOf(name!)}`))
  );
}

function textContent({ content, children = [] }: XmlNode): string {
  const isText = ({ type }: XmlNode): boolean => type !== NodeType.comment && type !== NodeType.instruction;
  return content === undefined ? children.filter(isText).map(textContent).join('') : textOf(content);
}

const documentOf = (node: XmlNode): XmlNode => (node.parent ? documentOf(node.parent) : node);
const attributeNamed = (element: XmlNode, name: Value): XmlNode | undefined =>
  element.attributes?.find((attribute) => toText(qualifiedName(attribute)) === toText(name));
const nodeValue = (node: XmlNode): Value =>
  node.type === NodeType.attribute ? characters(textContent(node)) : node.content;

const nodeClass = (name: string): NativePackage => new NativePackage(`XML::LibXML::${name}`);

function defineNodeClasses(): void {
  nodes.defineMethods(nodeClass('Node'), {
    'nodeType getType': ({ type }) => type,
    DESTROY: () => [],
    'nodeName getName': qualifiedName,
    'localname localName getLocalName': ({ name }) => name,
    'prefix getPrefix': ({ namespace }) => namespace?.name,
    'namespaceURI getNamespaceURI': ({ namespace }) => namespace?.content,
    'nodeValue getData getValue': nodeValue,
    'textContent string_value to_literal': (node) => characters(textContent(node)),
    line_number: ({ line }) => line ?? 0,
    'parentNode getParentNode': ({ parent }) => wrap(parent),
    'ownerDocument getOwnerDocument': (node) => wrap(documentOf(node)),
    'firstChild getFirstChild': ({ children }) => wrap(children?.[0]),
    'lastChild getLastChild': ({ children }) => wrap(children?.at(-1)),
    hasChildNodes: ({ children = [] }) => Number(children.length > 0),
    _childNodes: ({ children = [] }, skipsBlanks) =>
      children
        .filter(
          (child) => !toBoolean(skipsBlanks) || child.type !== NodeType.text || /\S/.test(textContent(child)),
        )
        .map(wrap),
    _attributes: ({ attributes = [], declarations = [] }) => [...attributes, ...declarations].map(wrap),
    'getNamespaces namespaces': ({ declarations = [] }) => declarations.map(wrap),
    'isSameNode isEqual': (node, other) => Number(node === nodes.find(other)),
  });
  nodes.defineMethods(nodeClass('Element'), {
    tagName: qualifiedName,
    hasAttribute: (element, name) => Number(attributeNamed(element, name) !== undefined),
    _getAttribute: (element, name) =>
      attributeNamed(element, name) && nodeValue(attributeNamed(element, name)!),
  });
  nodes.defineMethods(nodeClass('Attr'), { name: qualifiedName, value: nodeValue });
  nodes.defineMethods(nodeClass('Text'), { data: nodeValue });
  nodes.defineMethods(nodeClass('Namespace'), {
    'nodeType getType': ({ type }) => type,
    'declaredURI href getData getValue value nodeValue': ({ content }) => content,
    'declaredPrefix localname getLocalName': ({ name }) => name,
  });
  nodes.defineMethods(nodeClass('Document'), {
    'documentElement getDocumentElement': ({ children }) =>
      wrap(children!.find(({ type }) => type === NodeType.element)),
    'version getVersion': ({ version }) => version && textOf(version),
    'encoding getEncoding': ({ encoding }) => encoding && textOf(encoding),
    // The declarations of a DTD are not kept.
    externalSubset: () => undefined,
  });
}

function parse(parser: Value, bytes: string, name: Value): Value {
  const options = toInteger(toHash(parser).get('XML_LIBXML_PARSER_OPTIONS') ?? 0);
  const { document, errors } = parseXml(bytes, toBytes(name ?? ''), options);
  const error = errors.reduce<Value>(
    (previous, next) => callNamed('XML::LibXML::Error::_callback_error', [parseErrors.wrap(next), previous]),
    undefined,
  );
  if (error !== undefined) raise(error);
  return wrap(document);
}

function contentOfHandle(handle: Value): string {
  const buffer = temporaryScalar('');
  let bytes = '';
  while (toBoolean(callMethod(handle, 'read', [buffer, 1 << 16]))) bytes += toBytes(buffer.get());
  return bytes === '' ? die('Empty Stream\n') : bytes;
}

function contentOfFile(path: Value): string {
  const stream = openPath(toBytes(path), flagsOfMode['<'], 0, [])?.stream;
  if (stream === undefined)
    die(`Could not create file parser context for file "${toText(path)}": ${errorText(state.errno)}`);
  const bytes = readRest(stream.top);
  stream.close();
  return bytes;
}

export const installLibXml: Installer = (module) => {
  loadLibrary(module, libxmlLibrary);
  module
    .sub('_parse_string', ([parser, text, name]) =>
      parse(parser, toBytes(text instanceof ScalarReference ? text.target.get() : text), name),
    )
    .sub('_parse_fh', ([parser, handle, name]) => parse(parser, contentOfHandle(handle), name))
    .sub('_parse_file', ([parser, path]) => parse(parser, contentOfFile(path), path));
  // Every parse brackets itself with these. They would let Perl code supply files, which is not provided.
  new NativePackage('XML::LibXML::InputCallback')
    .sub('lib_init_callbacks', () => [])
    .sub('lib_cleanup_callbacks', () => []);
  const error = new NativePackage('XML::LibXML::LibError').sub('context_and_column', ([object]) => [
    ...parseErrors.unwrap(object).context,
  ]);
  for (const name of [
    'domain',
    'code',
    'message',
    'level',
    'file',
    'line',
    'str1',
    'str2',
    'str3',
    'num1',
    'num2',
  ])
    error.sub(name, ([object]) => parseErrors.unwrap(object).fields[name]);
  defineNodeClasses();
};

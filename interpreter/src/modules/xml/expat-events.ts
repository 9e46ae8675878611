// The events that libexpat reports, and the arguments that XML::Parser's handlers get for each.
import { decodeLeniently } from '../../io/encodings.ts';
import { readMemory } from '../../os/native.ts';
import { temporaryArray } from '../../runtime/array.ts';
import { bless } from '../../runtime/destructors.ts';
import { temporaryHash } from '../../runtime/hash.ts';
import { CharacterString, textOf } from '../../runtime/strings.ts';
import { stashNamed } from '../../runtime/symbols.ts';
import { type Value } from '../../runtime/value.ts';
import { charactersAt } from '../libraries.ts';

/** A pointer is a `bigint` or null, and an `int` a number. */
export type Argument = bigint | number | null;

export interface ExpatEvent {
  /** libexpat's name for the handler, where XML::Parser's differs. */
  readonly nativeName?: string;
  /** After the first, which is the user's data: `p` for a pointer and `i` for an `int`. */
  readonly parameters: string;
  readonly values?: (...args: never[]) => Value[];
}

type Address = bigint | null;

const allText = (...addresses: Address[]): Value[] => addresses.map(charactersAt);
const counted = (address: bigint, length: number): Value =>
  new CharacterString(decodeLeniently(readMemory(address, length).toString('latin1')));

/** An `XML_Content`: its type, its quantifier, its name, and the number and address of its parts. */
export function contentModel(address: bigint): Value {
  const fields = readMemory(address, 32);
  const model = temporaryHash({ Type: fields.readInt32LE(0) });
  const [quantifier, name, count] = [
    fields.readInt32LE(4),
    fields.readBigUInt64LE(8),
    fields.readUInt32LE(16),
  ];
  if (quantifier > 0) model.set('Quant', ' ?*+'[quantifier]);
  if (name) model.set('Tag', charactersAt(name));
  const parts = Array.from({ length: count }, (_, index) =>
    contentModel(fields.readBigUInt64LE(24) + BigInt(32 * index)),
  );
  if (count > 0) model.set('Children', temporaryArray(parts));
  return bless(model, stashNamed('XML::Parser::ContentModel'));
}

function attributeDeclaration(
  element: Address,
  name: Address,
  type: Address,
  fallback: Address,
  isRequired: number,
): Value[] {
  const text = charactersAt(fallback);
  const shown =
    text === undefined ? (isRequired ? '#REQUIRED' : '#IMPLIED') : new CharacterString(`'${textOf(text)}'`);
  return [...allText(element, name, type), shown, ...(text !== undefined && isRequired ? [true] : [])];
}

function entityDeclaration(
  name: Address,
  isParameter: number,
  value: Address,
  length: number,
  _base: Address,
  ...identifiers: Address[]
): Value[] {
  return [
    charactersAt(name),
    value ? counted(value, length) : undefined,
    ...allText(...identifiers),
    ...(isParameter ? [true] : []),
  ];
}

/** By the name in `Set…Handler`. One without `values` needs more than a call, which the parser sees to. */
export const expatEvents: Record<string, ExpatEvent> = {
  StartElement: { parameters: 'pp' },
  EndElement: { parameters: 'p' },
  StartNamespaceDecl: { parameters: 'pp' },
  EndNamespaceDecl: { parameters: 'p' },
  ExternalEntityRef: { parameters: 'pppp' },
  ElementDecl: { parameters: 'pp' },
  CharacterData: { parameters: 'pi', values: (text: bigint, length: number) => [counted(text, length)] },
  Default: { parameters: 'pi', values: (text: bigint, length: number) => [counted(text, length)] },
  ProcessingInstruction: { parameters: 'pp', values: allText },
  Comment: { parameters: 'p', values: allText },
  StartCdata: { nativeName: 'StartCdataSection', parameters: '', values: allText },
  EndCdata: { nativeName: 'EndCdataSection', parameters: '', values: allText },
  UnparsedEntityDecl: { parameters: 'ppppp', values: allText },
  NotationDecl: { parameters: 'pppp', values: allText },
  EntityDecl: { parameters: 'pipipppp', values: entityDeclaration },
  AttListDecl: { nativeName: 'AttlistDecl', parameters: 'ppppi', values: attributeDeclaration },
  Doctype: {
    nativeName: 'StartDoctypeDecl',
    parameters: 'pppi',
    values: (name: Address, system: Address, publicId: Address, hasSubset: number) => [
      ...allText(name, system, publicId),
      hasSubset !== 0,
    ],
  },
  EndDoctype: { nativeName: 'EndDoctypeDecl', parameters: '', values: allText },
  XMLDecl: {
    nativeName: 'XmlDecl',
    parameters: 'ppi',
    values: (version: Address, encoding: Address, standalone: number) => [
      ...allText(version, encoding),
      standalone < 0 ? undefined : standalone > 0,
    ],
  },
};

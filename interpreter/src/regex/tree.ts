// A pattern as a tree. The parser writes `literal` and `class` nodes, whose meaning depends on the
// subject; `specialize.ts` replaces them with `text`, `set` and `folded` nodes for one kind of subject.
import { type CodePointSet, noCodePoints } from '../unicode/code-point-set.ts';
import type { PosixClass } from '../unicode/posix.ts';

export type Charset = 'd' | 'u' | 'a' | 'aa' | 'l';

export interface Modifiers {
  readonly foldCase: boolean;
  readonly multiline: boolean;
  readonly singleLine: boolean;
  /** How many times `x` is given. */
  readonly extended: number;
  readonly noCapture: boolean;
  readonly charset: Charset;
}

export interface NamedClass {
  readonly name: PosixClass;
  readonly negated: boolean;
  /** \h and \v mean the same under every charset. */
  readonly isFixed?: boolean;
}

/** A user-defined property that does not exist yet is looked up when the pattern first runs. */
export type Property = CodePointSet | (() => CodePointSet);

export interface ClassNode {
  kind: 'class';
  negated: boolean;
  /** The listed characters, which are the only ones that /i folds. */
  members: CodePointSet;
  named: NamedClass[];
  properties: Property[];
  /** One of them, before any `\P`, goes on beyond Unicode. */
  hasEndlessProperty?: boolean;
  modifiers: Modifiers;
}

export interface RepeatNode {
  kind: 'repeat';
  body: Node;
  min: number;
  max: number;
  lazy: boolean;
  /** How perl runs it: as a run of one character, perhaps in a group, as turns of one length, or remembering every turn. */
  form: 'run' | 'fixed' | 'general';
  /** A general loop restores the groups above this one when a turn fails. */
  floor: number;
}

export interface CaptureNode {
  kind: 'capture';
  group: number;
  body: Node;
}

export interface LookNode {
  kind: 'look';
  behind: boolean;
  negated: boolean;
  body: Node;
}

/** `(?{ })`, `(??{ })` and the test of `(?(?{ })…)`. `block` counts the pattern's blocks from 0. */
export interface CodeNode {
  kind: 'code';
  block: number;
  role: 'statement' | 'pattern' | 'condition';
  modifiers: Modifiers;
}

/** A name may stand for several groups. The list is filled in once the whole pattern is read. */
export type Groups = number[];

export type Condition =
  | { kind: 'matched'; groups: Groups }
  | { kind: 'recursing'; groups: Groups } // in any group if the list is empty
  | { kind: 'define' }
  | LookNode
  | CodeNode;

export type Anchor = 'start' | 'lineStart' | 'end' | 'finalNewline' | 'lineEnd' | 'position';
export type Segmentation = 'gcb' | 'wb' | 'sb' | 'lb';
export const verbs = ['ACCEPT', 'COMMIT', 'FAIL', 'MARK', 'PRUNE', 'SKIP', 'THEN'] as const;

/** For each position in a folded text, the characters that cover the next `length` positions. */
export type FoldSteps = { set: CodePointSet; length: number }[][];

/** Which of perl's nodes for /l a node is, and so how it looks at the subject: see `locale-warnings.ts`. */
export type Watch =
  | 'text'
  | 'caseless'
  | 'trie'
  | 'class'
  | 'soleName' // such as `\w`
  | 'namedClass' // such as `[a\w]`
  | 'openClass' // in some locale, any byte may be a member
  | 'extendedClass'
  | 'boundary'
  | 'wordBoundary'
  | 'reference'
  | 'property'; // not of /l: it warns of a code point beyond Unicode

export interface LiteralNode {
  kind: 'literal';
  text: string;
  modifiers: Modifiers;
}

export interface SetNode {
  kind: 'set';
  set: CodePointSet;
  /** Under /l, the members that no locale changes. */
  listed?: CodePointSet;
  /** Under /l, the classes that it takes from the locale. */
  localeNames?: NamedClass[];
  /** Bytes that perl's start class takes from it besides its members. */
  startBytes?: CodePointSet;
  /** It has a property that perl's optimiser does not look up. */
  isDeferred?: boolean;
}

/** The two marks are for `perl-nodes.ts`. `caseless` is the literal that a set or a folded text stands for. */
export type Node = Construct & { watch?: Watch; caseless?: LiteralNode };

type Construct =
  | LiteralNode
  | ClassNode
  | { kind: 'text'; text: string }
  | SetNode
  | { kind: 'folded'; steps: FoldSteps }
  | { kind: 'sequence'; items: Node[] }
  | { kind: 'alternation'; branches: Node[]; isTrie?: boolean; hasInlineStarts?: boolean }
  | RepeatNode
  | CaptureNode
  | LookNode
  | CodeNode
  | { kind: 'atomic'; body: Node; isAssertion?: boolean }
  | { kind: 'scriptRun'; body: Node; hidesWidth: boolean }
  | { kind: 'conditional'; condition: Condition; yes: Node; no: Node }
  | { kind: 'anchor'; anchor: Anchor; isCaret?: boolean }
  | { kind: 'wordBoundary'; negated: boolean; word: Node }
  | { kind: 'boundary'; negated: boolean; segmentation: Segmentation }
  | { kind: 'backreference'; groups: Groups; foldCase: boolean; charset: Charset }
  | { kind: 'recursion'; groups: Groups }
  | { kind: 'verb'; verb: (typeof verbs)[number]; name: string | undefined }
  | { kind: 'keep' }
  | { kind: 'lineBreak' }
  | { kind: 'grapheme' };

export type NodeOf<Kind extends Node['kind']> = Node & { kind: Kind };

export const emptyNode: Node = { kind: 'sequence', items: [] };

export const isEmptyNode = (node: Node): boolean => node.kind === 'sequence' && node.items.length === 0;

export const failure: Node = { kind: 'set', set: noCodePoints };

export const sequenceOf = (items: Node[]): Node =>
  items.length === 1 ? items[0] : { kind: 'sequence', items };

/** Joins neighbouring texts, and lifts the items of inner sequences. */
export function flatSequence(nodes: Node[]): Node {
  const items: Node[] = [];
  const append = (item: Node): void => {
    const previous = items.at(-1);
    if (item.kind === 'sequence') item.items.forEach(append);
    else if (item.kind === 'text' && previous?.kind === 'text' && previous.watch === item.watch)
      items[items.length - 1] = { ...previous, text: previous.text + item.text };
    else items.push(item);
  };
  nodes.forEach(append);
  return sequenceOf(items);
}

export const alternationOf = (branches: Node[]): Node =>
  branches.length === 1 ? branches[0] : { kind: 'alternation', branches };

const noNodes: readonly Node[] = [];

export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'sequence':
      return node.items;
    case 'alternation':
      return node.branches;
    case 'repeat':
    case 'capture':
    case 'look':
    case 'atomic':
    case 'scriptRun':
      return [node.body];
    case 'conditional': {
      const { condition, yes, no } = node;
      return condition.kind === 'look' || condition.kind === 'code' ? [condition, yes, no] : [yes, no];
    }
    default:
      return noNodes;
  }
}

/** The same node over converted children. */
export function mapChildren(node: Node, convert: (child: Node) => Node): Node {
  switch (node.kind) {
    case 'sequence':
      return flatSequence(node.items.map(convert));
    case 'alternation':
      return { kind: 'alternation', branches: node.branches.map(convert) };
    case 'repeat': {
      const { min, max, lazy, form, floor } = node;
      return { kind: 'repeat', body: convert(node.body), min, max, lazy, form, floor };
    }
    case 'capture':
      return { kind: 'capture', group: node.group, body: convert(node.body) };
    case 'look':
    case 'atomic':
    case 'scriptRun':
      return { ...node, body: convert(node.body) };
    case 'conditional': {
      const condition =
        node.condition.kind === 'look' ? (convert(node.condition) as LookNode) : node.condition;
      return { kind: 'conditional', condition, yes: convert(node.yes), no: convert(node.no) };
    }
    default:
      return node;
  }
}

/** Whether `node` or any node inside it passes `test`. */
export function someNode(node: Node, test: (node: Node) => boolean): boolean {
  if (test(node)) return true;
  const children = childrenOf(node);
  for (let index = 0; index < children.length; index++) if (someNode(children[index], test)) return true;
  return false;
}

export const hasKind = (node: Node, ...kinds: Node['kind'][]): boolean =>
  someNode(node, ({ kind }) => kinds.includes(kind));

export const hasCaptures = (node: Node): boolean => hasKind(node, 'capture');

/**
 * What a recursion enters. Group 0 is the pattern. Of several groups with one number that is the first, unless
 * another is the whole body of a run or a fixed loop: "aa" =~ /^(?|(a)(?1)|(b)+)$/ fails.
 */
export function findGroup(root: Node, group: number): Node {
  const isWanted = (node: Node): boolean => node.kind === 'capture' && node.group === group;
  let found: Node | undefined;
  someNode(root, (node) => {
    if (node.kind === 'repeat' && node.form !== 'general' && isWanted(node.body)) found = node.body;
    else if (isWanted(node)) found ??= node;
    return false;
  });
  return found ?? root;
}

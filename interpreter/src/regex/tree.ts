// A pattern as a tree. The parser writes `literal` and `class` nodes, whose meaning depends on the
// subject; `specialize.ts` replaces them with `text`, `set` and `folded` nodes for one kind of subject.
import type { CodePointSet } from '../unicode/code-point-set.ts';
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
  modifiers: Modifiers;
}

export interface RepeatNode {
  kind: 'repeat';
  body: Node;
  min: number;
  max: number;
  lazy: boolean;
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
export type Verb = 'ACCEPT' | 'COMMIT' | 'FAIL' | 'MARK' | 'PRUNE' | 'SKIP' | 'THEN';

/** For each position in a folded text, the characters that cover the next `length` positions. */
export type FoldSteps = { set: CodePointSet; length: number }[][];

/** How a node that is under /l looks at the subject: see `locale-warnings.ts`. */
export type Watch =
  | { kind: 'text' | 'boundary' | 'extendedClass' | 'reference' }
  | { kind: 'class'; isNamed?: boolean }
  /** The first node of a caseless literal has all of its text, and the others none. */
  | { kind: 'caseless'; text: string };

export type Node = Construct & { watch?: Watch };

type Construct =
  | { kind: 'literal'; text: string; modifiers: Modifiers }
  | ClassNode
  | { kind: 'text'; text: string }
  | { kind: 'set'; set: CodePointSet }
  | { kind: 'folded'; steps: FoldSteps }
  | { kind: 'sequence'; items: Node[] }
  | { kind: 'alternation'; branches: Node[] }
  | RepeatNode
  | CaptureNode
  | LookNode
  | CodeNode
  | { kind: 'atomic'; body: Node }
  | { kind: 'scriptRun'; body: Node; isAtomic: boolean }
  | { kind: 'conditional'; condition: Condition; yes: Node; no: Node }
  | { kind: 'anchor'; anchor: Anchor }
  | { kind: 'wordBoundary'; negated: boolean; word: Node }
  | { kind: 'boundary'; negated: boolean; segmentation: Segmentation }
  | { kind: 'backreference'; groups: Groups; foldCase: boolean; charset: Charset }
  | { kind: 'recursion'; groups: Groups }
  | { kind: 'verb'; verb: Verb; name: string | undefined }
  | { kind: 'keep' }
  | { kind: 'lineBreak' }
  | { kind: 'grapheme' };

export type NodeOf<Kind extends Node['kind']> = Node & { kind: Kind };

export const emptyNode: Node = { kind: 'sequence', items: [] };

export const sequenceOf = (items: Node[]): Node =>
  items.length === 1 ? items[0] : { kind: 'sequence', items };

export const alternationOf = (branches: Node[]): Node =>
  branches.length === 1 ? branches[0] : { kind: 'alternation', branches };

export function childrenOf(node: Node): readonly Node[] {
  if (node.kind === 'sequence') return node.items;
  if (node.kind === 'alternation') return node.branches;
  if (node.kind !== 'conditional') return 'body' in node ? [node.body] : [];
  const { condition, yes, no } = node;
  return condition.kind === 'look' || condition.kind === 'code' ? [condition, yes, no] : [yes, no];
}

/** Whether `node` or any node inside it passes `test`. */
export function someNode(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => someNode(child, test));
}

export const hasCaptures = (node: Node): boolean => someNode(node, ({ kind }) => kind === 'capture');

/** The first group with this number, which is the one that a recursion enters. Group 0 is the pattern. */
export function findGroup(root: Node, group: number): Node {
  let found = root;
  someNode(root, (node) => node.kind === 'capture' && node.group === group && Boolean((found = node)));
  return found;
}

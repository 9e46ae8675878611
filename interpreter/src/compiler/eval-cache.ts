// Using a string `eval`'s code again when the same text comes back, as it does for programs that keep
// small expressions in tables. That is safe only if compiling it again would change nothing.
import { Code, type Container } from '../runtime/code.ts';
import { temporary } from '../runtime/counted.ts';
import { siteCount, sitesFrom, type Site } from '../runtime/site.ts';
import { optimizes, state } from '../runtime/state.ts';
import type { Lexical } from '../syntax/ast.ts';
import { forEachChild, type TreeNode } from '../syntax/walk.ts';
import { SubTemplate } from './closures.ts';

const longestText = 4000;
const mostEntries = 500;

/** Whether the node has something of its own that lasts between runs, or that outlives one. */
function isStateful(node: TreeNode): boolean {
  if ('pattern' in node)
    return /[o?]/.test(node.pattern.flags) || node.pattern.parts.some(({ kind }) => kind === 'code');
  if (node.kind === 'builtin') return node.name === 'glob';
  return ['anonymousSub', 'lexicalSub', 'evalString', 'range'].includes(node.kind);
}

function holdsState(tree: object): boolean {
  let found = false;
  forEachChild(tree, (node) => (found ||= isStateful(node) || holdsState(node)));
  return found;
}

/** Goes up with whatever compiling can do besides giving a tree. */
const compileTimeEffects = (): number => state.methodEpoch + state.compileTimeActions;

interface Entry {
  readonly template: SubTemplate;
  /** They name the file, which is `(eval 1)`, then `(eval 2)`… */
  readonly sites: Site[];
  readonly epoch: number;
  /** Its latest instance, which has a count for as long as it may be running. */
  code: Code;
}

/** Belongs to one `eval` in the source. */
export class EvalCache {
  /** A text that has come only once has no entry yet. Most never come again, and their code should be let go. */
  private readonly entries = new Map<string, Entry | undefined>();

  /** The code for `text` as a temporary, if it is known, closed over the running containers. */
  find(text: string, file: string, containerOf: (lexical: Lexical) => Container): Code | undefined {
    const entry = this.entries.get(text);
    if (entry === undefined || entry.code.count > 0 || entry.epoch !== state.methodEpoch) return undefined;
    for (const site of entry.sites) site.file = file;
    return (entry.code = temporary(entry.template.instantiate(entry.template.outer.map(containerOf))));
  }

  /** Runs `compile`, and keeps its result if that can serve again. */
  add(text: string, file: string, compile: () => Code): Code {
    if (!optimizes || text.length > longestText) return compile();
    if (!this.entries.has(text)) {
      if (this.entries.size >= mostEntries) this.entries.clear();
      this.entries.set(text, undefined);
      return compile();
    }
    const [effects, firstSite] = [compileTimeEffects(), siteCount()];
    const code = compile();
    if (effects !== compileTimeEffects() || text.includes('__FILE__')) return code;
    const template = code.template as SubTemplate;
    const { body, states } = template.definition;
    const sites = sitesFrom(firstSite);
    if (states.length > 0 || sites.some((site) => site.file !== file) || holdsState(body!)) return code;

    this.entries.set(text, { template, sites, epoch: state.methodEpoch, code });
    return code;
  }
}

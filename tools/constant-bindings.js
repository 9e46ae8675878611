// esbuild turns every top-level `const` and `class` into a `var`. V8 then has to load and check each
// function, class and table wherever it is used, in place of compiling it in. This turns them back.
import { parse } from 'acorn';
import { full } from 'acorn-walk';

/** The names that are assigned to anywhere, whichever scope they are in. */
function assignedNames(tree) {
  const names = new Set();
  const note = (target) => {
    if (target.type === 'Identifier') names.add(target.name);
    else if (target.type === 'AssignmentPattern') note(target.left);
    else if (target.type === 'RestElement') note(target.argument);
    else if (target.type === 'Property') note(target.value);
    else (target.elements ?? target.properties ?? []).filter(Boolean).forEach(note);
  };
  full(tree, (node) => {
    if (node.type === 'UpdateExpression') note(node.argument);
    else if (/^(AssignmentExpression|For(In|Of)Statement)$/.test(node.type)) note(node.left);
  });
  return names;
}

/** `source` is a bundle without its frame. Only the keywords change, so its lines stay where they are. */
export function withConstantBindings(source) {
  const tree = parse(source, { ecmaVersion: 'latest' });
  const assigned = assignedNames(tree);
  const isConstant = ({ id, init }) => init && id.type === 'Identifier' && !assigned.has(id.name);
  const starts = tree.body
    .filter(({ kind, declarations }) => kind === 'var' && declarations.every(isConstant))
    .map(({ start }) => start);
  const pieces = [0, ...starts.map((start) => start + 'var'.length)];
  return pieces.map((from, index) => source.slice(from, starts[index])).join('const');
}

// The lines that explain a case or a finding, for every report made of text.
import type { CaseResult, Finding } from '../compare/results.ts';
import { type Paint, unifiedDiff } from './diff.ts';
import { oneLine, visible } from './text.ts';

export function caseEvidence({ assertions, differences, reproduce }: CaseResult, paint?: Paint): string[] {
  const failed = assertions?.failed.replace(/^(.{200}[^,]*),.*/, '$1,…');
  return [
    ...(failed ? [`failed assertions: ${failed}`] : []),
    ...(assertions?.examples ?? []).map((example) => `  ${oneLine(example)}`),
    ...unifiedDiff(differences, paint),
    ...(reproduce ? [`reproduce: ${visible(reproduce)}`] : []).flatMap((command) => command.split('\n')),
  ];
}

export function describeFinding({ kind, symptom, count, known }: Finding): string {
  return `${kind}: ${symptom} (seen ${count === 1 ? 'once' : `${count} times`}${known ? ', known' : ''})`;
}

export function findingEvidence({ source, differences }: Finding, paint?: Paint): string[] {
  const lines = visible(source).trimEnd().split('\n');
  return [...lines.slice(0, 20).map((line) => `| ${line.slice(0, 500)}`), ...unifiedDiff(differences, paint)];
}

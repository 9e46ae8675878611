// A finding as a file: a program that runs on its own, with its seed and both outputs in comments.
import type { Finding } from '../compare/results.ts';
import { describeEnding, type Observation, succeeded } from '../exec/observation.ts';
import type { Evidence } from './investigate.ts';

const longestOutput = 300;

const escapeByte = (byte: string) =>
  byte === '\n' ? '\\n' : `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
const inComment = (text: string) => text.replaceAll('…', '...').replace(/[^ -~]/g, escapeByte);

function summarize(observation: Observation): string {
  const { stdout, stderr, ending } = observation;
  const clip = (bytes: string) =>
    inComment(
      bytes.length > longestOutput ? `${bytes.slice(0, longestOutput)}...` : bytes.replace(/\n$/, ''),
    );
  const messages = stderr.replace(/ at <scratch>\S* line \d+/g, '');
  return [
    clip(stdout),
    stderr && `stderr: ${clip(messages)}`,
    !succeeded(observation) && describeEnding(ending),
  ]
    .filter(Boolean)
    .join(' | ');
}

export function findingText(
  { domain, seed, index }: Pick<Finding, 'domain' | 'seed' | 'index'>,
  evidence: Evidence,
): string {
  return (
    `# Found by fuzzing ${domain} (seed ${seed}, case ${index}): ${inComment(evidence.symptom)}\n` +
    evidence.source +
    `# oracle:  ${summarize(evidence.oracle)}\n` +
    `# subject: ${summarize(evidence.subject)}\n`
  );
}

/** The program without the comments about how it was found, which a corpus case should outlive. */
export function withoutFindingComments(text: string): string {
  return text.replace(/^# Found by fuzzing .*\n/, '').replace(/^# oracle: .*\n# subject: .*\n$/m, '');
}

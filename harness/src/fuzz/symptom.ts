// A short account of how a case differs, with the particulars left out. Shrinking must keep it.
import { findDifferences } from '../compare/differences.ts';
import { oracleMishap, subjectMishap } from '../compare/mishaps.ts';
import type { Finding, Part } from '../compare/results.ts';
import { lastMessage, messageShape, strayMessage } from '../compare/symptom.ts';
import type { Observation } from '../exec/observation.ts';
import type { CaseRun } from './programs.ts';

export interface Symptom {
  kind: Finding['kind'];
  symptom: string;
}

export const isSameSymptom = (one: Symptom | undefined, other: Symptom): boolean =>
  one?.kind === other.kind && one.symptom === other.symptom;

export function symptomOf(oracle: CaseRun, subject: CaseRun, ignored: Part[]): Symptom | undefined {
  const spoiled = oracleMishap(oracle);
  if (spoiled) return { kind: 'oracle-crash', symptom: spoiled.detail };
  const [first] = findDifferences(oracle, subject, ignored);
  if (!first) return undefined;
  const mishap = subjectMishap(subject, oracle);
  if (mishap)
    return { kind: mishap.verdict, symptom: [mishap.detail, hostError(subject)].filter(Boolean).join(': ') };
  if (oracle.hasDied !== subject.hasDied) {
    const [role, { stderr }] = oracle.hasDied ? ['oracle', oracle] : ['subject', subject];
    return { kind: 'diverge', symptom: `only the ${role} dies: ${lastMessage(stderr)}` };
  }
  return {
    kind: 'diverge',
    symptom: first.part === 'stderr' ? strayMessage(oracle.stderr, subject.stderr) : `${first.part} differs`,
  };
}

function hostError({ stderr }: Observation): string {
  return messageShape(/^.{0,200}(Error|Exception|panicked)\b.*/m.exec(stderr)?.[0] ?? '');
}

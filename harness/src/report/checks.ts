// A run as a flat list of passes and failures, which is all that TAP, JUnit and annotations can hold.
import { isUnexpected, type Results } from '../compare/results.ts';
import { caseEvidence, describeFinding, findingEvidence } from './evidence.ts';
import { describeCampaign, explanation, isNoteworthy, nameOf, vanishedExplanation } from './summary.ts';

export interface Check {
  group: string;
  name: string;
  /** The file to point at, if there is one. */
  file?: string;
  /** `excused` is a known difference; `skipped` gave nothing to compare. Neither is a pass. */
  status: 'passed' | 'failed' | 'excused' | 'skipped';
  message: string;
  evidence: string[];
  durationMs: number;
}

export function checksOf(run: Results): Check[] {
  const cases = run.cases.map((result): Check => {
    const unremarkable = isNoteworthy(result) ? 'skipped' : 'passed';
    return {
      group: result.subject,
      name: nameOf(result, run.subjects.length > 1),
      file: result.id,
      status: isUnexpected(result) ? 'failed' : result.standing === 'ok' ? unremarkable : 'excused',
      message: explanation(result),
      evidence: isUnexpected(result) ? caseEvidence(result) : [],
      durationMs: result.durationMs,
    };
  });
  const instant = { evidence: [], durationMs: 0 };
  const vanished = run.vanished.map((name): Check => ({
    ...instant,
    group: 'baseline',
    name,
    status: 'failed',
    message: vanishedExplanation,
  }));
  const fuzzed = run.campaigns.flatMap((campaign): Check[] => [
    ...campaign.domains
      .filter(({ domain }) => !campaign.findings.some((finding) => finding.domain === domain))
      .map(({ domain, cases }): Check => ({
        ...instant,
        group: 'fuzz',
        name: `fuzz ${domain}`,
        status: cases > 0 ? 'passed' : 'skipped',
        message: describeCampaign(campaign),
      })),
    ...campaign.findings.map((finding): Check => ({
      ...instant,
      group: 'fuzz',
      name: finding.file,
      status: finding.known ? 'excused' : 'failed',
      message: describeFinding(finding),
      evidence: findingEvidence(finding),
    })),
  ]);
  return [...cases, ...vanished, ...fuzzed];
}

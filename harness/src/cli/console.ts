// Shows a run as it goes and when it ends, and turns it into an exit status.
import { relative } from 'node:path';
import { type CaseResult, hasFailed, isUnexpected, type Results } from '../compare/results.ts';
import { pagePath } from '../report/publish.ts';
import type { Audience, Reporter } from '../report/reporter.ts';
import { reporterNamed, reporters } from '../report/reporters.ts';
import { isInteractive, progressBar, StatusLine } from '../report/status-line.ts';
import type { Progress } from './options.ts';

export const exitStatus = { clean: 0, differences: 1, trouble: 2 };

export class Console {
  readonly status = new StatusLine(process.stderr);
  private readonly reporter: Reporter;
  private readonly audience: Audience;
  private failures = 0;

  constructor(reporterName: string, subjectCount: number) {
    this.reporter = reporterNamed(reporterName);
    this.audience = { colour: isInteractive(process.stdout), severalSubjects: subjectCount > 1 };
  }

  readonly onCase = (result: CaseResult, progress?: Progress): void => {
    this.print(this.reporter.onCase?.(result, this.audience) ?? '');
    if (isUnexpected(result)) this.failures++;
    if (!progress) return;
    const { done, total } = progress;
    this.status.show(`${progressBar(done / total)} ${done}/${total}, ${this.failures} unexpected`);
  };

  /** An interrupted run has not done its job, whatever it found so far. */
  finish(run: Results, out: string): number {
    this.print(this.reporter.onEnd(run, this.audience));
    const near = relative('.', pagePath(out));
    if (this.reporter === reporters.pretty)
      this.print(`Report: ${near.startsWith('..') ? pagePath(out) : near}\n`);
    if (run.interrupted) return exitStatus.trouble;
    return hasFailed(run) ? exitStatus.differences : exitStatus.clean;
  }

  private print(text: string): void {
    if (!text) return;
    this.status.clear();
    process.stdout.write(text);
  }
}

// Reads what a test file printed as a table of assertions.
import { Parser, type Result } from 'tap-parser';
import { type Bytes, utf8Text } from '../exec/observation.ts';

export type Status = 'ok' | 'not ok' | 'skipped' | 'todo';

export interface Assertion {
  status: Status;
  name: string;
}

export interface TapOutput {
  assertions: Map<number, Assertion>;
  /** The reason, if the whole file was skipped. */
  skipped?: string;
}

const testPoint = /^(not )?ok\b/;
const highestNumber = 99_999_999;

export function parseTap(stdout: Bytes): TapOutput {
  const assertions = new Map<number, Assertion>();
  const parser = new Parser();
  let position = 0;
  parser.on('assert', (result: Result) => {
    position = result.id > 0 && result.id <= highestNumber ? result.id : position + 1;
    // A number that is used twice passes only if both do.
    if (assertions.get(position)?.status === 'not ok') return;
    assertions.set(position, { status: statusOf(result), name: result.name.slice(0, 200) });
  });
  const lines = utf8Text(stdout).split(/\r?\n/);
  const bailOut = lines.findIndex((line) => line.startsWith('Bail out!'));
  // Only the top level's test points count. Each is ended, as one that ends in `{` would open a subtest.
  for (const line of bailOut < 0 ? lines : lines.slice(0, bailOut)) {
    if (testPoint.test(line)) parser.write(`${tidy(line)}\n`);
  }
  parser.end();
  const skipAll = lines.map((line) => /^1\.\.0\b\s*(?:#\s*(?:skip\S*)?\s*)?(.*)/is.exec(line)).find(Boolean);
  return { assertions, skipped: skipAll?.[1] };
}

/** Perl's own harness takes `ok 1# skip` and `ok\t1`, which TAP 14 does not. */
function tidy(line: string): string {
  return line
    .replace(
      /^((?:not )?ok)\s*(\d*)\s*/,
      (_, status: string, number: string) => `${status} ${number && `${number} `}`,
    )
    .replace(/[\r\u2028\u2029]/g, ' ')
    .replace(/(?<!\\)#\s*(skip|todo)\S*/i, ' # $1')
    .trimEnd()
    .replace(/\{$/, '{.');
}

function statusOf({ ok, skip, todo }: Result): Status {
  if (skip) return 'skipped';
  if (todo) return 'todo';
  return ok ? 'ok' : 'not ok';
}

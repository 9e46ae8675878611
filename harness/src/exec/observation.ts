// What is run, under which limits, and what is seen of it.

/** Bytes held in a string, one to a character, as `Buffer.toString('latin1')` gives them. */
export type Bytes = string;

export const utf8Bytes = (text: string): Bytes => Buffer.from(text).toString('latin1');
export const utf8Text = (bytes: Bytes): string => Buffer.from(bytes, 'latin1').toString();

export interface Program {
  /** The program's file name. */
  name: string;
  source: Bytes;
  switches?: string[];
  args?: string[];
  stdin?: Bytes;
  env?: Record<string, string>;
  /** Files and folders to copy into the working folder. */
  fixtures?: { from: string; to: string }[];
  /** Runs the file `name` in this folder instead of a copy, so that it finds its neighbours. */
  home?: string;
  /** Runs the file `name` from a private copy of this folder. The files left there are not observed. */
  suite?: string;
  /** The program prints as it goes, and its time limit counts from the last thing that it printed. */
  printsProgress?: boolean;
}

export interface Limits {
  timeoutMs: number;
  /** Standard output and standard error together. */
  outputBytes: number;
  /** Resident memory of the program and its children together. */
  memoryBytes: number;
  diskBytes: number;
  processes: number;
}

export const defaultLimits: Limits = {
  timeoutMs: 10_000,
  outputBytes: 16 * 2 ** 20,
  memoryBytes: 2 * 2 ** 30,
  diskBytes: 256 * 2 ** 20,
  processes: 256,
};

export type LimitName = 'time' | 'output' | 'memory' | 'disk' | 'process';

export type Ending =
  | { kind: 'exit'; status: number }
  | { kind: 'signal'; signal: string }
  | { kind: 'limit'; limit: LimitName }
  /** The program could not be started, or killed the process that watched it. */
  | { kind: 'lost'; cause: string };

export interface TreeEntry {
  path: Bytes;
  type: 'file' | 'directory' | 'link' | 'special';
  mode: number;
  /** A file's bytes (a digest, if it is large) or a link's target. */
  content: Bytes;
}

export interface Observation {
  stdout: Bytes;
  stderr: Bytes;
  ending: Ending;
  files: TreeEntry[];
  durationMs: number;
}

export function describeEnding(ending: Ending): string {
  switch (ending.kind) {
    case 'exit':
      return `exit status ${ending.status}`;
    case 'signal':
      return `killed by ${ending.signal}`;
    case 'limit':
      return `stopped at the ${ending.limit} limit`;
    case 'lost':
      return ending.cause;
  }
}

export const succeeded = ({ ending }: Observation): boolean => ending.kind === 'exit' && ending.status === 0;

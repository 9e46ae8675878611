// The options that the commands and the library share. Each is the flag of the same name.
import type { CaseResult } from '../compare/results.ts';

export interface SharedOptions {
  /** A command line, or a name from the config file. The default is `perl`. */
  oracle?: string;
  /** The same, or several of them. The default is `tsperl`. */
  subject?: string | string[];
  /** The config file. The default is `perlproof.config.json` in the current folder, if it exists. */
  config?: string;
  /** Where results and reports are written. The library writes none unless this is set. */
  out?: string;
  /** Add to the results already in `out`. */
  append?: boolean;
  jobs?: number | string;
  /** For each program: `'500ms'`, `'10s'`, or a number of seconds. */
  timeout?: number | string;
  /** `'16MB'`, or a number of bytes. */
  maxOutput?: number | string;
  maxMemory?: number | string;
  maxDisk?: number | string;
  /** `'auto'`, `'on'` or `'off'`. */
  sandbox?: string;
  /** Parts not to compare: `'stdout'`, `'stderr'`, `'exit'`, `'files'`. */
  ignore?: string[];
  /** `'2/4'` runs the second of four parts. */
  shard?: string;
  /** A baseline file, or `false` for none. */
  baseline?: string | false;
  updateBaseline?: boolean;
  /** Aborting it ends the run early, with the results so far. */
  signal?: AbortSignal;
}

export interface Progress {
  done: number;
  total: number;
}

export interface CaseOptions extends SharedOptions {
  /** Only what did not match in the results already in `out`. */
  failed?: boolean;
  onCase?: (result: CaseResult, progress: Progress) => void;
}

export interface RunOptions extends CaseOptions {
  /** Files, folders and globs. The default is the config file's corpus, or else the bundled one. */
  paths?: string[];
  /** Programs given as text. */
  eval?: string[];
  /** Only cases with one of these feature tags. */
  tag?: string[];
  /** `false` reads no header comments. */
  headers?: boolean;
}

export interface SuiteOptions extends CaseOptions {
  folder: string;
  /** Files, folders and globs within `folder`. The default is the list's files, or else every `.t` file. */
  files?: string[];
  /** A tab-separated list of files and their areas. */
  list?: string;
  /** Only these areas of the list. */
  area?: string[];
}

export interface FuzzProgress {
  seed: number;
  cases: number;
  findings: number;
  elapsedMs: number;
  /** How much of the campaign is done, from 0 to 1. */
  share: number;
}

/** Without `cases`, `time` or `stopAfter`, a campaign lasts a minute. */
export interface FuzzOptions extends SharedOptions {
  /** The default is every domain. */
  domain?: string[];
  /** The default is a random one. */
  seed?: number | string;
  /** In each domain, over all shards. */
  cases?: number | string;
  time?: number | string;
  /** Cases in one program. */
  batch?: number | string;
  /** Stop at this many new findings. */
  stopAfter?: number | string;
  /** Go on with the campaign saved in `out`. */
  resume?: boolean;
  /** A Redis address from which `perlproof worker` takes the work. */
  queue?: string;
  onProgress?: (progress: FuzzProgress) => void;
}

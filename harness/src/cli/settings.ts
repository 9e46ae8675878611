// Settles each setting from the flags, then the config file, then the defaults.
import { availableParallelism } from 'node:os';
import { resolve, sep } from 'node:path';
import type { BenchSettings } from '../compare/bench.ts';
import { parts } from '../compare/results.ts';
import { HarnessError } from '../exec/errors.ts';
import { type Implementation, resolveImplementation, type Role } from '../exec/implementation.ts';
import { projectBaseline } from '../exec/installation.ts';
import { defaultLimits, type Limits } from '../exec/observation.ts';
import {
  parseChoice,
  parseCount,
  parseDuration,
  parseShard,
  parseSize,
  type Shard,
} from '../exec/quantities.ts';
import { sandboxModes } from '../exec/sandbox.ts';
import type { GateSettings } from '../gate/gate.ts';
import { type Config, loadConfig } from './config.ts';
import type { SharedOptions } from './options.ts';

export interface Settings extends BenchSettings {
  config: Config;
  shard: Shard;
}

const defaultSubject = 'tsperl';
/** Output is held in strings, and V8's longest is about twice this. */
const mostOutputBytes = 256 * 2 ** 20;

export function settle(options: SharedOptions, limits = defaultLimits): Settings {
  if (Array.isArray(options.subject) && options.subject.length === 0)
    throw new HarnessError('the list of subjects is empty; name one, or leave the option out');
  const config = loadConfig(options.config);
  const implementations = (
    role: Role,
    flagged: string | string[] | undefined,
    configured: string | string[],
  ) =>
    [...new Set([flagged ?? configured].flat())].map((name) =>
      lookUp(role, name, flagged === undefined, config),
    );
  return {
    config,
    oracle: implementations('oracle', options.oracle, config.oracle ?? 'perl')[0],
    subjects: implementations('subject', options.subject, config.subject ?? defaultSubject),
    jobs: parseCount('--jobs', options.jobs ?? config.jobs ?? availableParallelism(), 1, 256),
    limits: settleLimits(options, config, limits),
    sandbox: parseChoice('--sandbox', options.sandbox ?? config.sandbox ?? 'auto', sandboxModes),
    ignored: (options.ignore ?? config.ignore ?? []).map((part) => parseChoice('--ignore', part, parts)),
    shard: parseShard(options.shard ?? '1/1'),
  };
}

function lookUp(role: Role, name: string, isFromConfig: boolean, config: Config): Implementation {
  const named = new Map(Object.entries(config.implementations ?? {})).get(name);
  return resolveImplementation(
    role,
    name,
    named ?? name,
    named || isFromConfig ? config.folder : process.cwd(),
  );
}

function settleLimits(options: SharedOptions, config: Config, defaults: Limits): Limits {
  const limit = (
    flag: string,
    flagged: string | number | undefined,
    key: keyof NonNullable<Config['limits']>,
    parse = parseSize,
  ) => {
    if (flagged !== undefined) return parse(flag, flagged);
    const configured = config.limits?.[key];
    return configured === undefined ? undefined : parse(`limits.${key} in ${config.path}`, configured);
  };
  const outputBytes = limit('--max-output', options.maxOutput, 'output') ?? defaults.outputBytes;
  if (outputBytes > mostOutputBytes) throw new HarnessError('the output limit can be at most 256MB');
  return {
    timeoutMs: limit('--timeout', options.timeout, 'timeout', parseDuration) ?? defaults.timeoutMs,
    outputBytes,
    memoryBytes: limit('--max-memory', options.maxMemory, 'memory') ?? defaults.memoryBytes,
    diskBytes: limit('--max-disk', options.maxDisk, 'disk') ?? defaults.diskBytes,
    processes: limit('', undefined, 'processes', parseCount) ?? defaults.processes,
  };
}

/** For a `command` that can work on only one subject. */
export function settleForOne(command: string, options: SharedOptions, limits = defaultLimits): Settings {
  const settings = settle(options, limits);
  if (settings.subjects.length > 1)
    throw new HarnessError(`${command} takes one --subject; run it once for each`);
  return settings;
}

export function outFolder(options: SharedOptions, config: Config = loadConfig(options.config)): string {
  return options.out ?? (config.out ? resolve(config.folder, config.out) : 'perlproof-out');
}

/** A baseline describes one subject: the config's or the project's is not applied to another. */
export function settleGate(
  options: SharedOptions,
  { config, subjects, ignored }: Settings,
  isProjectCorpus: boolean,
): GateSettings | undefined {
  const update = options.updateBaseline ?? false;
  const [{ name, command }] = subjects;
  const configured =
    config.baseline &&
    name === (config.subject?.[0] ?? defaultSubject) &&
    resolve(config.folder, config.baseline);
  const mayUseOwn = isProjectCorpus && command === defaultSubject && ignored.length === 0;
  const isInstalled = projectBaseline.split(sep).includes('node_modules');
  const path = options.baseline ?? (configured || (mayUseOwn && !(update && isInstalled) && projectBaseline));
  if (update && !path) throw new HarnessError('--update-baseline needs a file: name one with --baseline');
  return path ? { path, update } : undefined;
}

// perlproof.config.json: defaults for the flags, and names for implementations.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import * as z from 'zod';
import { parts } from '../compare/results.ts';
import { readStored, type StoredFormat } from '../compare/stored.ts';
import { sandboxModes } from '../exec/sandbox.ts';

const text = z
  .string()
  .min(1)
  .regex(/^[^\0]*$/, 'it holds a NUL');
const oneOrMore = z.union(
  [text.transform((one) => [one]), z.array(text).min(1)],
  'expected a string or a list of strings',
);
const quantity = z.union([z.string(), z.number()], 'expected a string such as "10s" or "16MB", or a number');

const schema = z
  .strictObject({
    format: z.literal(1),
    implementations: z.record(z.string(), text),
    oracle: text,
    subject: oneOrMore,
    corpus: oneOrMore,
    baseline: text,
    out: text,
    jobs: z.int().positive(),
    sandbox: z.enum(sandboxModes),
    ignore: z.array(z.enum(parts)),
    limits: z
      .strictObject({
        timeout: quantity,
        output: quantity,
        memory: quantity,
        disk: quantity,
        processes: quantity,
      })
      .partial(),
  })
  .partial();

export type ConfigFile = z.infer<typeof schema>;

export interface Config extends ConfigFile {
  path: string;
  /** What the file's relative paths start from. */
  folder: string;
}

export const configFormat: StoredFormat<ConfigFile> = { kind: 'config file', format: 1, schema };

/** Without `named`, the file in the current folder is used if there is one. */
export function loadConfig(named: string | undefined): Config {
  const path = named ?? 'perlproof.config.json';
  const contents = named !== undefined || existsSync(path) ? readStored(path, configFormat) : {};
  return { ...contents, path, folder: dirname(resolve(path)) };
}

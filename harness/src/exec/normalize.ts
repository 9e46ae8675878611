// The only two things that are not compared as they stand: the scratch path and reference addresses.
import { type Bytes, type Observation, utf8Bytes } from './observation.ts';

const reference =
  /(SCALAR|ARRAY|HASH|CODE|REF|GLOB|LVALUE|FORMAT|IO|VSTRING|REGEXP|Regexp|OBJECT)\(0x([0-9a-f]{1,16})\)/g;

/** Addresses are numbered in order of first appearance, so that identity still counts. */
export function normalize(observation: Observation, scratch: string): Observation {
  const scratchBytes = utf8Bytes(scratch);
  const numbers = new Map<string, number>();
  const numbered = (_: string, type: string, address: string) => {
    if (!numbers.has(address)) numbers.set(address, numbers.size + 1);
    return `${type}(0x${numbers.get(address)})`;
  };
  const clean = (bytes: Bytes) => bytes.replaceAll(scratchBytes, '<scratch>').replace(reference, numbered);
  return {
    ...observation,
    stdout: clean(observation.stdout),
    stderr: clean(observation.stderr),
    files: observation.files.map((entry) => ({
      ...entry,
      path: clean(entry.path),
      content: clean(entry.content),
    })),
  };
}

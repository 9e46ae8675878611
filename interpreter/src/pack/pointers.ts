// The addresses of `p` and `P`. JS strings have none, so these are names for strings that were packed.
import { unsupported } from '../runtime/errors.ts';

const addresses = new Map<string, number>();
const regions: { readonly address: number; readonly bytes: string }[] = [];
let nextAddress = 0x7f0000000000;

export function addressOf(bytes: string): number {
  if (!addresses.has(bytes)) {
    addresses.set(bytes, nextAddress);
    regions.push({ address: nextAddress, bytes: `${bytes}\0` });
    nextAddress += bytes.length - (bytes.length % 16) + 16;
  }
  return addresses.get(bytes)!;
}

/** The bytes from `address` to the end of their string, with its closing NUL. */
export function bytesAt(address: number): string {
  const region = regions.findLast((candidate) => candidate.address <= address);
  const bytes = region?.bytes.slice(address - region.address);
  return bytes || unsupported('unpacking a pointer that pack did not make');
}

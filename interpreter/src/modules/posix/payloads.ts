// The payloads of NaNs: the bits of the mantissa below the one that makes a NaN quiet.
import { toDouble, toUV } from '../../runtime/convert.ts';
import { die } from '../../runtime/errors.ts';
import { fromBigInt } from '../../runtime/numbers.ts';
import { scalarOf, valueOf } from '../../runtime/scalar.ts';
import type { Value } from '../../runtime/value.ts';
import type { NativePackage } from '../registry.ts';

const exponentBits = 0x7ffn << 52n;
const quietBit = 1n << 51n;
const payloadBits = quietBit - 1n;

const asFloat = new Float64Array(1);
const asBits = new BigUint64Array(asFloat.buffer);

function bitsOf(value: Value): bigint {
  asFloat[0] = toDouble(value);
  return asBits[0];
}

function quietNan(payload: Value): number {
  asBits[0] = exponentBits | quietBit | (toUV(payload) & payloadBits);
  return asFloat[0];
}

/** V8 makes every NaN quiet as it stores it, so there is no `setpayloadsig`. */
export function definePayloads(module: NativePackage): void {
  module
    .checked('nan', 'payload=0', (payload = 0) => quietNan(payload))
    .checked('getpayload', 'nv', (value) => fromBigInt(bitsOf(value) & payloadBits))
    .checked('issignaling', 'nv', (value) =>
      Number(Number.isNaN(toDouble(value)) && (bitsOf(value) & quietBit) === 0n),
    )
    .raw('setpayload', (args) =>
      args.length === 2
        ? void scalarOf(args[0]).set(quietNan(valueOf(args[1])))
        : die('Usage: POSIX::setpayload(nv, payload)'),
    );
}

// The XS half of Socket: packing, unpacking and resolving addresses.
import { findInherited } from '../os/descriptors.ts';
import { cString, cStringIn, nativeFunction, type Pointer, readCString, readMemory } from '../os/native.ts';
import { toInteger, toNarrowText, toText } from '../runtime/convert.ts';
import { temporary } from '../runtime/counted.ts';
import { die } from '../runtime/errors.ts';
import { PerlHash, temporaryHash } from '../runtime/hash.ts';
import { Dual, type Value, Want } from '../runtime/value.ts';
import { warn } from '../runtime/warnings.ts';
import { defineConstants, refuseMissingConstants } from './constants.ts';
import type { Installer, NativePackage } from './registry.ts';
import { socketConstants } from './socket-constants.ts';

const { AF_UNIX, AF_INET, AF_INET6, NIx_NOHOST, NIx_NOSERV } = socketConstants;
const longestUnixPath = 108;

const getaddrinfo = nativeFunction<[Pointer, Pointer, Int32Array, BigUint64Array]>(
  'int getaddrinfo(void *, void *, void *, void *)',
);
const freeaddrinfo = nativeFunction<[bigint], void>('void freeaddrinfo(void *)');
const getnameinfo = nativeFunction<[Buffer, number, Pointer, number, Pointer, number, number]>(
  'int getnameinfo(void *, int, void *, int, void *, int, int)',
);
const describeError = nativeFunction<[number], bigint>('void *gai_strerror(int)');
const inetNtop = nativeFunction<[number, Buffer, Buffer, number], Pointer>(
  'void *inet_ntop(int, void *, void *, int)',
);
const inetPton = nativeFunction<[number, Buffer, Buffer]>('int inet_pton(int, void *, void *)');

const buffer = (bytes: string): Buffer => Buffer.from(bytes, 'latin1');
const status = (code: number): Dual =>
  temporary(new Dual(code, code === 0 ? '' : readCString(describeError(code))));

/** The argument's bytes, of which there must be `length`. */
function packed(value: Value, caller: string, length: number): Buffer {
  if (value === undefined) die(`Undefined address for Socket::${caller}`);
  const bytes = toNarrowText(value, `Socket::${caller}`);
  if (bytes.length !== length)
    die(`Bad arg length for Socket::${caller}, length is ${bytes.length}, should be ${length}`);
  return buffer(bytes);
}

function newAddress(family: number, length: number, port: Value, caller: string): Buffer {
  const address = Buffer.alloc(length);
  const number = toInteger(port ?? 0);
  if (number > 0xffff)
    warn(`Port number above 0xFFFF, will be truncated to ${number & 0xffff} for Socket::${caller}`);
  address.writeUInt16LE(family);
  address.writeUInt16BE(number & 0xffff, 2);
  return address;
}

function ofFamily(value: Value, caller: string, family: number, length: number): Buffer {
  const address = packed(value, caller, length);
  const found = address.readUInt16LE();
  return found === family
    ? address
    : die(`Bad address family for Socket::${caller}, got ${found}, should be ${family}`);
}

function defineAddresses(module: NativePackage): void {
  module.checked('sockaddr_family', 'sockaddr', (address) => {
    const bytes = buffer(toText(address));
    return bytes.length < 2
      ? die(`Bad arg length for Socket::sockaddr_family, length is ${bytes.length}, should be at least 2`)
      : bytes.readUInt16LE();
  });
  module.checked('pack_sockaddr_in', 'port_sv, ip_address_sv', (port, host) => {
    const address = newAddress(AF_INET, 16, port, 'pack_sockaddr_in');
    packed(host, 'pack_sockaddr_in', 4).copy(address, 4);
    return address.toString('latin1');
  });
  module.checked('unpack_sockaddr_in', 'sin_sv', (value) => {
    const address = ofFamily(value, 'unpack_sockaddr_in', AF_INET, 16);
    return [address.readUInt16BE(2), address.toString('latin1', 4, 8)];
  });
  module.checked(
    'pack_sockaddr_in6',
    'port_sv, sin6_addr, scope_id=0, flowinfo=0',
    (port, host, scope, flow) => {
      const address = newAddress(AF_INET6, 28, port, 'pack_sockaddr_in6');
      address.writeUInt32BE(toInteger(flow ?? 0) >>> 0, 4);
      packed(host, 'pack_sockaddr_in6', 16).copy(address, 8);
      address.writeUInt32LE(toInteger(scope ?? 0) >>> 0, 24);
      return address.toString('latin1');
    },
  );
  module.sub('unpack_sockaddr_in6', ([value], want) => {
    const address = ofFamily(value, 'unpack_sockaddr_in6', AF_INET6, 28);
    const host = address.toString('latin1', 8, 24);
    return want === Want.List
      ? [address.readUInt16BE(2), host, address.readUInt32LE(24), address.readUInt32BE(4)]
      : host;
  });
  module.checked('pack_sockaddr_un', 'pathname', (value) => {
    const path = toText(value ?? die('Undefined path for Socket::pack_sockaddr_un'));
    if (path.length > longestUnixPath) {
      warn(
        `Path length (${path.length}) is longer than maximum supported length (${longestUnixPath}) and will be truncated`,
      );
    }
    // Every byte of an abstract name counts, so it is not padded.
    const size = path.length > 1 && path.startsWith('\0') ? 0 : longestUnixPath;
    return String.fromCharCode(AF_UNIX, 0) + path.slice(0, longestUnixPath).padEnd(size, '\0');
  });
  module.checked('unpack_sockaddr_un', 'sun_sv', (value) => {
    const whole = value === undefined ? value : toText(value).padEnd(longestUnixPath + 2, '\0');
    const path = ofFamily(whole, 'unpack_sockaddr_un', AF_UNIX, longestUnixPath + 2).toString('latin1', 2);
    // An abstract name starts with a NUL.
    return path.startsWith('\0') ? toText(value).slice(2) : path.replace(/\0.*/s, '');
  });
}

/** The structures for joining a multicast group. An interface that is left out is any. */
function defineMemberships(module: NativePackage): void {
  const anyInterface = '\0\0\0\0';
  const joined = (caller: string, ...addresses: Value[]): string =>
    addresses.map((address) => packed(address, caller, 4).toString('latin1')).join('');
  const split = (value: Value, caller: string, count: number): string[] =>
    packed(value, caller, 4 * count)
      .toString('latin1')
      .match(/.{4}/gs)!;
  module
    .checked('pack_ip_mreq', 'multiaddr, interface=&PL_sv_undef', (group, local = anyInterface) =>
      joined('pack_ip_mreq', group, local),
    )
    .checked('unpack_ip_mreq', 'mreq_sv', (value) => split(value, 'unpack_ip_mreq', 2))
    .checked(
      'pack_ip_mreq_source',
      'multiaddr, source, interface=&PL_sv_undef',
      (group, source, local = anyInterface) => joined('pack_ip_mreq_source', group, local, source),
    )
    .checked('unpack_ip_mreq_source', 'mreq_sv', (value) => {
      const [group, local, source] = split(value, 'unpack_ip_mreq_source', 3);
      return [group, source, local];
    })
    .checked('pack_ipv6_mreq', 'multiaddr, ifindex', (group, index) =>
      Buffer.concat([
        packed(group, 'pack_ipv6_mreq', 16),
        new Uint8Array(Uint32Array.of(toInteger(index)).buffer),
      ]).toString('latin1'),
    )
    .checked('unpack_ipv6_mreq', 'mreq_sv', (value) => {
      const bytes = packed(value, 'unpack_ipv6_mreq', 20);
      return [bytes.toString('latin1', 0, 16), bytes.readUInt32LE(16)];
    });
}

function resolve(
  host: string,
  service: string,
  hints: number[],
): { code: number; entries: Record<string, Value>[] } {
  findInherited();
  const request = new Int32Array(12);
  request.set(hints);
  const head = new BigUint64Array(1);
  const code = getaddrinfo(host ? cString(host) : null, service ? cString(service) : null, request, head);
  const entries = [];
  for (let next = head[0]; next;) {
    const entry = readMemory(next, 48);
    const [family, socktype, protocol, length] = [4, 8, 12, 16].map((offset) => entry.readInt32LE(offset));
    const [address, name] = [24, 32].map((offset) => entry.readBigUInt64LE(offset));
    const addr = readMemory(address, length).toString('latin1');
    entries.push({ family, socktype, protocol, addr, canonname: name ? readCString(name) : undefined });
    next = entry.readBigUInt64LE(40);
  }
  if (head[0]) freeaddrinfo(head[0]);
  return { code, entries };
}

function addressLength(family: number, caller: string): number {
  if (family === AF_INET || family === AF_INET6) return family === AF_INET ? 4 : 16;
  die(`Bad address family for Socket::${caller}, got ${family}, should be either AF_INET or AF_INET6`);
}

function defineNames(module: NativePackage): void {
  module.checked('inet_aton', 'host', (host) => {
    const address = toText(host) ? resolve(toText(host), '', [0, AF_INET]).entries[0]?.addr : undefined;
    return address && toText(address).slice(4, 8);
  });
  module.checked('inet_ntoa', 'ip_address_sv', (address) => packed(address ?? '', 'inet_ntoa', 4).join('.'));
  module.checked('inet_ntop', 'af, ip_address_sv', (family, address) => {
    const text = Buffer.alloc(64);
    const bytes = buffer(toText(address));
    const length = addressLength(toInteger(family), 'inet_ntop');
    if (bytes.length !== length)
      die(
        `Bad address length for Socket::inet_ntop on AF_INET${length > 4 ? 6 : ''}; got ${bytes.length}, should be ${length}`,
      );
    return inetNtop(toInteger(family), bytes, text, text.length) ? cStringIn(text) : undefined;
  });
  module.checked('inet_pton', 'af, host', (family, host) => {
    const address = Buffer.alloc(addressLength(toInteger(family), 'inet_pton'));
    return inetPton(toInteger(family), cString(toText(host)), address) === 1
      ? address.toString('latin1')
      : undefined;
  });
  module.sub('getaddrinfo', ([host, service, hints]) => {
    if (hints !== undefined && !(hints instanceof PerlHash)) die('hints is not a HASH reference');
    const fields = ['flags', 'family', 'socktype', 'protocol'].map((key) => toInteger(hints?.get(key) ?? 0));
    const { code, entries } = resolve(toText(host ?? ''), toText(service ?? ''), fields);
    return [status(code), ...entries.map((entry) => temporaryHash(entry))];
  });
  module.sub('getnameinfo', ([value, flags, omitted]) => {
    const address = buffer(toText(value ?? die('addr is not a string')));
    const [host, service] = [NIx_NOHOST, NIx_NOSERV].map((flag) =>
      toInteger(omitted ?? 0) & flag ? null : Buffer.alloc(1025),
    );
    const code = getnameinfo(
      address,
      address.length,
      host,
      host?.length ?? 0,
      service,
      service?.length ?? 0,
      toInteger(flags ?? 0),
    );
    return code === 0
      ? [status(code), ...[host, service].map((name) => (name ? cStringIn(name) : undefined))]
      : [status(code)];
  });
}

export const installSocket: Installer = (module) => {
  defineConstants(module, socketConstants);
  defineAddresses(module);
  defineMemberships(module);
  defineNames(module);
  refuseMissingConstants(module);
};

// The socket functions.
import { handleGlob, openStream } from '../io/handle-lookup.ts';
import type { Layer } from '../io/layer.ts';
import { readWrite } from '../io/open-mode.ts';
import * as sockets from '../os/sockets.ts';
import { isNumber, toInteger, toText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { hooks } from '../runtime/hooks.ts';
import type { Value } from '../runtime/value.ts';
import { adoptDescriptor, vacatedGlob } from './handles.ts';
import { unbufferedBytes } from './output.ts';
import { defineBuiltin } from './table.ts';

/** Gives undef, with a warning, if the handle is not open. */
function withSocket(handle: Value, name: string, use: (descriptor: number, layer: Layer) => Value): Value {
  const glob = handleGlob(handle);
  if (glob === undefined && name !== 'send' && name !== 'recv') die('Bad symbol for filehandle');
  const stream = openStream(glob, name, 'socket');
  const result = stream && use(stream.descriptor, stream.top);
  hooks.dispatchSignals();
  return result;
}

const trueOrUndef = (result: number): Value => result >= 0 || undefined;

defineBuiltin('socket', ['newHandle', 'value', 'value', 'value'], (handle, domain, type, protocol) => {
  const glob = vacatedGlob(handle);
  const descriptor = sockets.socket(toInteger(domain), toInteger(type), toInteger(protocol));
  if (descriptor >= 0) adoptDescriptor(glob, descriptor, readWrite);
  return trueOrUndef(descriptor);
});

defineBuiltin(
  'socketpair',
  ['newHandle', 'newHandle', 'value', 'value', 'value'],
  (first, second, domain, type, protocol) => {
    const globs = [first, second].map(vacatedGlob);
    const ends = sockets.socketpair(toInteger(domain), toInteger(type), toInteger(protocol));
    ends?.forEach((descriptor, index) => adoptDescriptor(globs[index], descriptor, readWrite));
    return ends && true;
  },
);

for (const name of ['bind', 'connect'] as const) {
  defineBuiltin(name, ['handle', 'value'], (handle, address) =>
    withSocket(handle, name, (descriptor) => trueOrUndef(sockets[name](descriptor, toText(address)))),
  );
}

defineBuiltin('listen', ['handle', 'value'], (handle, backlog) =>
  withSocket(handle, 'listen', (descriptor) => trueOrUndef(sockets.listen(descriptor, toInteger(backlog)))),
);

defineBuiltin('shutdown', ['handle', 'value'], (handle, how) =>
  withSocket(handle, 'shutdown', (descriptor) => Number(sockets.shutdown(descriptor, toInteger(how)) >= 0)),
);

defineBuiltin('accept', ['newHandle', 'handle'], (handle, listener) =>
  withSocket(listener, 'accept', (descriptor) => {
    const connection = sockets.accept(descriptor);
    if (connection) adoptDescriptor(vacatedGlob(handle), connection.descriptor, readWrite);
    return connection?.address;
  }),
);

defineBuiltin('getsockname', ['handle'], (handle) => withSocket(handle, 'getsockname', sockets.ownAddress));
defineBuiltin('getpeername', ['handle'], (handle) => withSocket(handle, 'getpeername', sockets.peerAddress));

defineBuiltin('getsockopt', ['handle', 'value', 'value'], (handle, level, name) =>
  withSocket(handle, 'getsockopt', (descriptor) =>
    sockets.option(descriptor, toInteger(level), toInteger(name)),
  ),
);

defineBuiltin('setsockopt', ['handle', 'value', 'value', 'value'], (handle, level, name, value) =>
  withSocket(handle, 'setsockopt', (descriptor) => {
    const isInteger = value === undefined || isNumber(value);
    const bytes = isInteger
      ? Buffer.from(Int32Array.of(toInteger(value)).buffer)
      : Buffer.from(toText(value), 'latin1');
    return trueOrUndef(sockets.setOption(descriptor, toInteger(level), toInteger(name), bytes));
  }),
);

defineBuiltin('send', ['handle', 'value', 'value', 'value?'], (handle, data, flags, address) =>
  withSocket(handle, 'send', (descriptor, layer) => {
    const bytes = unbufferedBytes(layer, data, 'send');
    const count = sockets.send(descriptor, bytes, toInteger(flags), address === null ? '' : toText(address));
    return count < 0 ? undefined : count;
  }),
);

defineBuiltin('recv', ['handle', 'scalar', 'value', 'value'], (handle, variable, size, flags) => {
  if (variable.get() === undefined) variable.set('');
  const length = toInteger(size);
  if (length < 0) die('Negative length');
  return withSocket(handle, 'recv', (descriptor, layer) => {
    if (layer.isUtf8) die("recv() isn't allowed on :utf8 handles");
    const message = sockets.receive(descriptor, length, toInteger(flags));
    if (message) variable.set(message.bytes);
    return message?.address;
  });
});

// The XS half of Sys::Syslog.
import { findInherited } from '../os/descriptors.ts';
import { cString, nativeFunction } from '../os/native.ts';
import { toBytes, toInteger } from '../runtime/convert.ts';
import { defineConstantLookup, defineConstants } from './constants.ts';
import { type Installer } from './registry.ts';

const priorities = ['EMERG', 'ALERT', 'CRIT', 'ERR', 'WARNING', 'NOTICE', 'INFO', 'DEBUG'];
const options = ['PID', 'CONS', 'ODELAY', 'NDELAY', 'NOWAIT', 'PERROR'];
/** Each by its number. The names of other systems stand for the nearest that Linux has. */
// prettier-ignore
const facilities = {
  KERN: 0, USER: 1, MAIL: 2, DAEMON: 3, AUTH: 4, SYSLOG: 5, LPR: 6, NEWS: 7, UUCP: 8, CRON: 9, AUTHPRIV: 10, FTP: 11,
  LOCAL0: 16, LOCAL1: 17, LOCAL2: 18, LOCAL3: 19, LOCAL4: 20, LOCAL5: 21, LOCAL6: 22, LOCAL7: 23,
  AUDIT: 4, CONSOLE: 1, INSTALL: 1, LAUNCHD: 3, LFMT: 1, NETINFO: 3, NTP: 3, RAS: 4, REMOTEAUTH: 4, SECURITY: 4,
};
const facilityShift = 3;

const macros: Record<string, (...numbers: number[]) => number> = {
  LOG_MASK: (priority) => 1 << priority,
  LOG_UPTO: (priority) => (2 << priority) - 1,
  LOG_PRI: (code) => code & 7,
  LOG_FAC: (code) => (code >> facilityShift) & 0x7f,
  LOG_MAKEPRI: (facility, priority) => facility | priority,
};

export const installSyslog: Installer = (module) => {
  const openlog = nativeFunction<[bigint, number, number], void>('void openlog(void *, int, int)');
  const syslog = nativeFunction<[number, string, Buffer], void>('void syslog(int, const char *, void *)');
  const strdup = nativeFunction<[Buffer], bigint>('void *strdup(void *)');
  const setlogmask = nativeFunction<[number]>('int setlogmask(int)');
  const closelog = nativeFunction<[], void>('void closelog()');
  findInherited();
  priorities.forEach((name, index) => module.constant(`LOG_${name}`, index));
  options.forEach((name, index) => module.constant(`LOG_${name}`, 1 << index));
  for (const [name, number] of Object.entries(facilities))
    module.constant(`LOG_${name}`, number << facilityShift);
  for (const [name, macro] of Object.entries(macros))
    module.sub(name, (values) => macro(...values.map(toInteger)));
  defineConstants(module, { LOG_PRIMASK: 7, LOG_FACMASK: 0x3f8, LOG_NFACILITIES: 24, _PATH_LOG: '/dev/log' });
  defineConstantLookup(module, {});
  module
    // The C library keeps the name's address, so it gets a copy that lasts.
    .sub(
      'openlog_xs',
      ([name, flags, facility]) =>
        void openlog(strdup(cString(toBytes(name))), toInteger(flags), toInteger(facility)),
    )
    .sub('syslog_xs', ([code, message]) => void syslog(toInteger(code), '%s', cString(toBytes(message))))
    .sub('setlogmask_xs', ([mask]) => setlogmask(toInteger(mask)))
    .sub('closelog_xs', () => void closelog());
};

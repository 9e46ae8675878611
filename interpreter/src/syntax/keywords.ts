// The table of perl's keywords: their prototypes, and the features that turn them on.
import type { Feature } from '../runtime/hints.ts';

const namesByPrototype: Record<string, string> = {
  '': `__FILE__ __LINE__ __PACKAGE__ __SUB__ break continue dump endgrent endhostent endnetent endprotoent
    endpwent endservent fork getgrent gethostent getlogin getnetent getppid getprotoent getpwent getservent
    setgrent setpwent time times wait wantarray`,
  _: `abs alarm chr chroot cos evalbytes exp fc hex int lc lcfirst length log oct ord prototype quotemeta
    readlink readpipe ref rmdir sin sqrt study uc ucfirst`,
  '_;': 'glob',
  '_;$': 'mkdir',
  $: `getgrgid getgrnam gethostbyname getnetbyname getprotobyname getpwnam getpwuid scalar sethostent
    setnetent setprotoent setservent`,
  '$;': 'getprotobynumber not',
  $_: 'unpack',
  '$;$': 'bless',
  $$: `atan2 crypt gethostbyaddr getnetbyaddr getpriority getservbyname getservbyport link msgget rename semop
    symlink truncate waitpid`,
  '$$;$': 'index rindex',
  '$$;$$': 'substr',
  $$$: 'msgctl msgsnd semget setpriority shmctl shmget vec',
  $$$$: 'semctl shmread shmwrite',
  $$$$$: 'msgrcv',
  '$@': 'formline join pack sprintf syscall',
  ';$': 'caller chdir exit getpgrp gmtime localtime rand reset sleep srand umask',
  ';$$': 'setpgrp',
  '@': 'chmod chown die kill reverse unlink utime warn',
  '*': 'closedir fileno getpeername getsockname readdir rewinddir telldir',
  ';*': 'close eof getc lstat readline stat tell write',
  '**': 'accept pipe',
  '**$$$': 'socketpair',
  '*$': 'bind connect flock listen opendir seekdir shutdown',
  '*;$': 'binmode',
  '*;$@': 'open',
  '*$$': 'fcntl getsockopt ioctl seek sysseek',
  '*$$$': 'setsockopt socket',
  '*$$;$': 'send sysopen',
  '*$;$$': 'syswrite',
  '*\\$$;$': 'read sysread',
  '*\\$$$': 'recv',
  '\\%': 'dbmclose',
  '\\%$$': 'dbmopen',
  '\\[%@]': 'each keys values',
  '\\@@': 'push unshift',
  '\\@;$$@': 'splice',
  ';\\@': 'pop shift',
  ';\\[$*]': 'pos',
  ';\\[$@%&*]': 'undef',
  '\\[$@%&*]': 'lock',
  '\\[$@%*]': 'tied untie',
  '\\[$@%*]$@': 'tie',
};

const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

/** Words that end an expression or join two, and so never start one. */
export const infixWords = wordSet(
  'and cmp eq for foreach ge gt if le lt ne or unless until when while xor isa',
);

const withoutPrototype =
  wordSet(`__DATA__ __END__ AUTOLOAD BEGIN CHECK DESTROY END INIT UNITCHECK catch chomp chop
  default defer defined delete do else elsif eval exec exists finally format given goto grep last local m map my
  next no our package print printf q qq qr qw qx redo require return s say select sort split state sub system tr
  try use x y`);

const unoverridable =
  wordSet(`defined delete else elsif eval exists for foreach format given goto grep if last local m
  map my next no our package pos print printf prototype q qq qr qw qx redo return s say scalar sort split state
  study sub tr undef unless until use while y`);

const featureByKeyword = new Map<string, Feature>(
  Object.entries({
    say: 'say',
    state: 'state',
    fc: 'fc',
    evalbytes: 'evalbytes',
    __SUB__: 'current_sub',
    given: 'switch',
    when: 'switch',
    default: 'switch',
    break: 'switch',
    isa: 'isa',
    try: 'try',
    catch: 'try',
    finally: 'try',
    defer: 'defer',
  } as const),
);

const prototypes = new Map<string, string | undefined>();
for (const name of [...infixWords, ...withoutPrototype]) prototypes.set(name, undefined);
for (const [prototype, names] of Object.entries(namesByPrototype)) {
  for (const name of wordSet(names)) prototypes.set(name, prototype);
}

export const isKeyword = (name: string): boolean => prototypes.has(name);

/** What `prototype "CORE::name"` gives: undefined if no prototype describes its syntax. */
export const corePrototype = (name: string): string | undefined => prototypes.get(name);

export const featureOfKeyword = (name: string): Feature | undefined => featureByKeyword.get(name);

export const isOverridable = (name: string): boolean => !unoverridable.has(name);

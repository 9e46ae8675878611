// The XS halves of installed modules. The build puts each installer that is imported here in a file of its
// own, which is read when the module is first loaded: see tools/lazy-modules.js.
import { hooks } from '../runtime/hooks.ts';
import { installAccessors } from './accessors.ts';
import { installB, installDeparse } from './b/b.ts';
import { installClone } from './clone.ts';
import { installCollate } from './collate.ts';
import { installBzip2 } from './compress/bzip2.ts';
import { installZlib } from './compress/zlib.ts';
import { installCwd } from './cwd.ts';
import { installDbi } from './dbi/dbi.ts';
import { installPostgres } from './dbi/postgres.ts';
import { installSqlite } from './dbi/sqlite.ts';
import { installNdbm } from './dbm/ndbm.ts';
import { installSdbm } from './dbm/sdbm.ts';
import { installMd5 } from './digest/md5.ts';
import { installSha } from './digest/sha.ts';
import { installDataDumper } from './dumper/dumper.ts';
import { installEncode, installEncodingTables, installUnicodeEncodings } from './encode/encode.ts';
import { installFieldHash } from './field-hash.ts';
import { installDosGlob, installFileGlob } from './file-glob.ts';
import { installFilterCall } from './filter-call.ts';
import { installHashUtil } from './hash-util.ts';
import { installHtmlParser } from './html/parser.ts';
import { installIo } from './io.ts';
import { installLanginfo } from './langinfo.ts';
import { installMime } from './mime.ts';

import { installNormalize } from './normalize.ts';
import { installPeek } from './peek.ts';
import { installHostname, installPosix } from './posix/posix.ts';
import type { Installer } from './registry.ts';
import { installSocket } from './socket.ts';
import { installStorable } from './storable/storable.ts';
import { installSyslog } from './syslog.ts';
import { installSystemV } from './system-v.ts';
import { installTimeHiRes } from './time-hires.ts';
import { installTimePiece } from './time-piece/time-piece.ts';
import { installExpat } from './xml/expat.ts';
import { installLibXml } from './xml/libxml.ts';

export const libraryXsHalves: Record<string, Installer> = {
  B: installB,
  'Class::XSAccessor': installAccessors,
  Clone: installClone,
  'Compress::Raw::Bzip2': installBzip2,
  'Compress::Raw::Zlib': installZlib,
  Cwd: installCwd,
  'Data::Dumper': installDataDumper,
  'DBD::Pg': installPostgres,
  'DBD::SQLite': installSqlite,
  DBI: installDbi,
  'Devel::Peek': installPeek,
  'Digest::MD5': installMd5,
  'Digest::SHA': installSha,
  Encode: installEncode,
  'Encode::Byte': installEncodingTables,
  'Encode::CN': installEncodingTables,
  'Encode::EBCDIC': installEncodingTables,
  'Encode::JP': installEncodingTables,
  'Encode::KR': installEncodingTables,
  'Encode::Symbol': installEncodingTables,
  'Encode::TW': installEncodingTables,
  'Encode::Unicode': installUnicodeEncodings,
  'File::DosGlob': installDosGlob,
  'File::Glob': installFileGlob,
  'Filter::Util::Call': installFilterCall,
  'Hash::Util': installHashUtil,
  'Hash::Util::FieldHash': installFieldHash,
  'HTML::Parser': installHtmlParser,
  'I18N::Langinfo': installLanginfo,
  IO: installIo,
  'IPC::SysV': installSystemV,
  // Math::BigInt::FastCalc inherits every method from Math::BigInt::Calc, and its XS only makes some faster.
  'Math::BigInt::FastCalc': () => {},
  'MIME::Base64': installMime,
  NDBM_File: installNdbm,
  // Params::Util takes from its pure-Perl half whatever this leaves undefined.
  'Params::Util': () => {},
  // The layer is built in, but the installed module goes on to use Encode's constants.
  'PerlIO::encoding': () => hooks.requireFile('Encode.pm'),
  // These two layers are built in.
  'PerlIO::scalar': () => {},
  'PerlIO::via': () => {},
  POSIX: installPosix,
  SDBM_File: installSdbm,
  Socket: installSocket,
  Storable: installStorable,
  'Sys::Hostname': installHostname,
  'Sys::Syslog': installSyslog,
  'Time::HiRes': installTimeHiRes,
  'Time::Piece': installTimePiece,
  'Unicode::Collate': installCollate,
  'Unicode::Normalize': installNormalize,
  'XML::LibXML': installLibXml,
  'XML::Parser::Expat': installExpat,
};

export const libraryWholeModules: Record<string, Installer> = { 'B::Deparse': installDeparse };

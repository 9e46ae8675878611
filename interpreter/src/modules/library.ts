// The XS halves of the modules for data: encodings, digests, serialisation and introspection.
import { installAccessors } from './accessors.ts';
import { installB } from './b/b.ts';
import { installClone } from './clone.ts';
import { installBzip2 } from './compress/bzip2.ts';
import { installZlib } from './compress/zlib.ts';
import { installDbi } from './dbi/dbi.ts';
import { installPostgres } from './dbi/postgres.ts';
import { installSqlite } from './dbi/sqlite.ts';
import { installMd5, installSha } from './digest/digests.ts';
import { installDataDumper } from './dumper/dumper.ts';
import { encodeXsHalves } from './encode/encode.ts';
import { installFilterCall } from './filter-call.ts';
import { installFieldHash, installHashUtil } from './hash-util.ts';
import { installLanginfo } from './langinfo.ts';
import { installMime } from './mime.ts';
import { installNormalize } from './normalize.ts';
import { type Installer } from './registry.ts';
import { installStorable } from './storable/storable.ts';
import { installTimePiece } from './time-piece/time-piece.ts';
import { installExpat } from './xml/expat.ts';
import { installLibXml } from './xml/libxml.ts';

export const libraryXsHalves: Record<string, Installer> = {
  ...encodeXsHalves,
  B: installB,
  'Class::XSAccessor': installAccessors,
  Clone: installClone,
  'Compress::Raw::Bzip2': installBzip2,
  'Compress::Raw::Zlib': installZlib,
  'Data::Dumper': installDataDumper,
  'DBD::Pg': installPostgres,
  'DBD::SQLite': installSqlite,
  DBI: installDbi,
  'Digest::MD5': installMd5,
  'Digest::SHA': installSha,
  'Filter::Util::Call': installFilterCall,
  'Hash::Util': installHashUtil,
  'Hash::Util::FieldHash': installFieldHash,
  'I18N::Langinfo': installLanginfo,
  // Math::BigInt::FastCalc inherits every method from Math::BigInt::Calc, and its XS only makes some faster.
  'Math::BigInt::FastCalc': () => {},
  'MIME::Base64': installMime,
  // Params::Util takes from its pure-Perl half whatever this leaves undefined.
  'Params::Util': () => {},
  Storable: installStorable,
  'Time::Piece': installTimePiece,
  'Unicode::Normalize': installNormalize,
  'XML::LibXML': installLibXml,
  'XML::Parser::Expat': installExpat,
};

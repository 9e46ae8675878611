// `@INC`: where modules are looked for. The installed Perl library is found by looking, never by running perl.
import { existsSync } from 'node:fs';
import { environmentVariable } from '../os/environment.ts';

const machine = process.arch === 'arm64' ? 'aarch64' : 'x86_64';
const multiarch = `${machine}-linux-gnu`;
export const architecture = `${multiarch}-thread-multi`;

/** How each kind of installation lays out its library. The first whose `strict.pm` exists is used. */
const layouts: { strictIn: string; directories: string[] }[] = [
  {
    strictIn: `/usr/lib/${multiarch}/perl-base`,
    directories: [
      '/etc/perl',
      `/usr/local/lib/${multiarch}/perl/5.36.0`,
      '/usr/local/share/perl/5.36.0',
      `/usr/lib/${multiarch}/perl5/5.36`,
      '/usr/share/perl5',
      `/usr/lib/${multiarch}/perl-base`,
      `/usr/lib/${multiarch}/perl/5.36`,
      '/usr/share/perl/5.36',
      '/usr/local/lib/site_perl',
    ],
  },
  ...['5.36.0', '5.36.1', '5.36.2', '5.36.3'].map((version) => ({
    strictIn: `/usr/local/lib/perl5/${version}`,
    directories: ['site_perl/', 'vendor_perl/', ''].flatMap((kind) =>
      [`/${architecture}`, `/${multiarch}`, `/${machine}-linux`, ''].map(
        (folder) => `/usr/local/lib/perl5/${kind}${version}${folder}`,
      ),
    ),
  })),
  {
    strictIn: '/usr/share/perl5/core_perl',
    directories: ['site_perl', 'vendor_perl', 'core_perl'].flatMap((kind) => [
      `/usr/lib/perl5/5.36/${kind}`,
      `/usr/lib/perl5/${kind}`,
      `/usr/share/perl5/${kind}`,
    ]),
  },
  {
    strictIn: '/usr/share/perl5',
    directories: [
      '/usr/local/lib64/perl5/5.36',
      '/usr/local/share/perl5/5.36',
      '/usr/lib64/perl5/vendor_perl',
      '/usr/share/perl5/vendor_perl',
      '/usr/lib64/perl5',
      '/usr/share/perl5',
    ],
  },
];

const exists = (path: string): boolean => existsSync(Buffer.from(path, 'latin1'));

/** A directory that the user names brings along those for this version and architecture. */
function withSubdirectories(directory: string): string[] {
  const subdirectories = [`5.36.0/${architecture}`, '5.36.0', architecture].map(
    (name) => `${directory}/${name}`,
  );
  return [...subdirectories.filter(exists), directory];
}

export function libraryPath(includes: string[], trustsEnvironment: boolean): string[] {
  const listed = trustsEnvironment
    ? (environmentVariable('PERL5LIB') ?? environmentVariable('PERLLIB'))
    : undefined;
  const installed = layouts.find(({ strictIn }) => exists(`${strictIn}/strict.pm`))?.directories ?? [];
  const current = trustsEnvironment && environmentVariable('PERL_USE_UNSAFE_INC') === '1' ? ['.'] : [];
  const named = [...includes, ...(listed?.split(':').filter((directory) => directory !== '') ?? [])];
  return [...named.flatMap(withSubdirectories), ...installed, ...current];
}

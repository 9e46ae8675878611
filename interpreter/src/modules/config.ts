// Where the installed Config would describe perl wrongly for tsperl: it has no threads and no taint mode.
import { toText } from '../runtime/convert.ts';
import { PerlHash } from '../runtime/hash.ts';
import { controlName } from '../runtime/special-variables.ts';
import { globNamed, mainStash } from '../runtime/symbols.ts';
import { TiedHash } from '../runtime/tie.ts';
import { type Value } from '../runtime/value.ts';

function corrections(): Record<string, Value> {
  const executable = mainStash.glob(controlName('X')).scalar.get();
  return {
    useithreads: undefined,
    usemultiplicity: undefined,
    usethreads: undefined,
    taint_support: '',
    perlpath: executable,
    startperl: `#!${toText(executable)}`,
  };
}

/** `%Config` looks in the object that it is tied to before it loads the full list. */
export function correctConfig(): void {
  const { magic } = globNamed('Config::Config').hash;
  if (!(magic instanceof TiedHash && magic.object instanceof PerlHash)) return;
  for (const [name, value] of Object.entries(corrections())) magic.object.set(name, value);
}

/** The full list is the text of config.sh. */
export function correctFullConfig(): void {
  const text = globNamed('Config::Config_SH_expanded').scalar;
  text.set(
    toText(text.get() ?? '').replace(/^(useithreads|usemultiplicity|usethreads)='define'$/gm, "$1='undef'"),
  );
}

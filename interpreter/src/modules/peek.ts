// The part of Devel::Peek that does not describe perl's own data structures. Test::MockObject needs it.
import { Code } from '../runtime/code.ts';
import { die, unsupported } from '../runtime/errors.ts';
import { globValue } from '../runtime/glob.ts';
import { globOfCode } from './code-glob.ts';
import { countOfArgument } from './core/internals.ts';
import type { Installer } from './registry.ts';

const dumpers = ['Dump', 'DumpArray', 'DumpProg', 'DeadCode', 'mstat'];

export const installPeek: Installer = (module) => {
  module
    .checked('CvGV', 'cv', (code) =>
      code instanceof Code ? globValue(globOfCode(code)) : die('Devel::Peek::CvGV needs a code reference'),
    )
    .sub(
      'SvREFCNT',
      ([target]) => countOfArgument(target) ?? die('argument is not a reference'),
      '\\[$@%&*]',
    );
  for (const name of dumpers) module.sub(name, () => unsupported(`Devel::Peek::${name}`));
};

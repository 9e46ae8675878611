// Every fuzz domain. To add one, write a file beside this and add it to the list.
import { HarnessError } from '../../exec/errors.ts';
import type { Domain } from '../domain.ts';
import { expr } from './expr.ts';
import { file } from './file.ts';
import { pack } from './pack.ts';
import { regex } from './regex.ts';
import { sprintf } from './sprintf.ts';
import { vec } from './vec.ts';

export const domains: Domain[] = [pack, vec, regex, file, sprintf, expr];

export function domainNamed(name: string): Domain {
  const domain = domains.find((each) => each.name === name);
  if (!domain)
    throw new HarnessError(
      `there is no fuzz domain '${name}'; choose from ${domains.map((each) => each.name).join(', ')}`,
    );
  return domain;
}

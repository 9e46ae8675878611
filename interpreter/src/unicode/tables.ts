// Reads the Unicode 14 tables that the build puts beside the bundle, each when it is first needed.
import { readFileSync } from 'node:fs';
import type { CodePointSet } from './code-point-set.ts';

/** A property's values: `names[i]` are the spellings of the value whose members are `sets[i]`. */
export interface PropertyTable {
  readonly names: readonly (readonly string[])[];
  readonly sets: readonly CodePointSet[];
}

export const readTable = (file: string): string => readFileSync(`${__dirname}/unicode/${file}`, 'utf8');

const properties = new Map<string, PropertyTable>();

/** The table of a property, by its short name in lower case. */
export function propertyTable(property: string): PropertyTable {
  let table = properties.get(property);
  if (!table) properties.set(property, (table = JSON.parse(readTable(`${property}.json`)) as PropertyTable));
  return table;
}

/** The members of a value, spelt exactly as one of its names. */
export function propertySet(property: string, value = 'Y'): CodePointSet {
  const { names, sets } = propertyTable(property);
  return sets[names.findIndex((spellings) => spellings.includes(value))];
}

// The relational operators, as tests of what `<=>` and `cmp` give.

/** Each row has the numeric operator, the textual one and their test. */
export const orderTests = [
  ['<', 'lt', (order: number) => order < 0],
  ['>', 'gt', (order: number) => order > 0],
  ['<=', 'le', (order: number) => order <= 0],
  ['>=', 'ge', (order: number) => order >= 0],
  ['==', 'eq', (order: number) => order === 0],
  ['!=', 'ne', (order: number) => order !== 0],
] as const;

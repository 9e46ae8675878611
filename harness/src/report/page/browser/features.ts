// The feature matrix: a fold for each area, with a row for each item and a column for each subject.
import type { FeatureArea, FeatureRow } from '../../feature-matrix.ts';
import type { PageModel } from '../model.ts';
import { element, section } from './elements.ts';

type Cell = FeatureRow['cells'][number];

const stateOf = ({ ran, matched }: Cell) =>
  ran === 0 ? 'untested' : matched === ran ? 'match' : matched > 0 ? 'partial' : 'diverge';
const describe = ({ ran, matched }: Cell) => (ran === 0 ? 'untested' : `${matched}/${ran}`);

function itemRow(item: FeatureRow, onPick: (item: FeatureRow) => void): HTMLElement {
  const cells = item.cells.map((cell) => element('span', { class: `cell ${stateOf(cell)}` }, describe(cell)));
  const row = element('button', { class: 'item' }, element('code', {}, item.name), ...cells);
  row.addEventListener('click', () => onPick(item));
  return row;
}

function areaFold({ area, items }: FeatureArea, onPick: (item: FeatureRow) => void): HTMLElement {
  const states = items.map(({ cells }) => stateOf(cells[0]));
  const count = (state: string) => states.filter((each) => each === state).length;
  const squares = items.map(({ name, cells }, at) =>
    element('i', { class: states[at], title: `${name}: ${describe(cells[0])}` }),
  );
  const figures = `${count('match')} of ${items.length} match${count('untested') > 0 ? `, ${count('untested')} untested` : ''}`;
  return element(
    'details',
    count('partial') + count('diverge') > 0 ? { open: '' } : {},
    element(
      'summary',
      {},
      element('strong', {}, area),
      element('span', { class: 'squares' }, ...squares),
      element('span', { class: 'muted' }, figures),
    ),
    element('div', { class: 'items' }, ...items.map((item) => itemRow(item, onPick))),
  );
}

export function featureSection(
  { features, subjects }: PageModel,
  onPick: (item: FeatureRow) => void,
): HTMLElement {
  const columns =
    subjects.length > 1
      ? ` Its columns are ${subjects.map(({ name }) => name).join(', ')}; the squares are the first.`
      : '';
  return section(
    'Features',
    element(
      'p',
      { class: 'muted' },
      `An item's row gives its matching cases out of those that ran.${columns} Choose one to list its cases.`,
    ),
    element('div', { class: 'panel list matrix' }, ...features.map((area) => areaFold(area, onPick))),
  );
}

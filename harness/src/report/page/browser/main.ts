// The page's script: lays out the model that is embedded beside it.
import type { PageModel } from '../model.ts';
import { CaseList } from './case-list.ts';
import { expandable } from './details.ts';
import { element, section, table } from './elements.ts';
import { featureSection } from './features.ts';
import { trendSection } from './trend.ts';

function scoreCard({ name, figure, counts, total }: PageModel['subjects'][number]): HTMLElement {
  const shares = Object.entries(counts).filter(([, count]) => count > 0);
  return element(
    'div',
    { class: 'panel card' },
    element('code', {}, name),
    element(
      'div',
      {},
      element('span', { class: 'figure' }, figure),
      ` of ${(total - counts.skip).toLocaleString('en')} cases match perl`,
    ),
    element(
      'div',
      { class: 'bar' },
      ...shares.map(([verdict, count]) => element('i', { class: verdict, style: `flex: ${count}` })),
    ),
    element(
      'div',
      { class: 'legend' },
      ...Object.entries(counts).map(([verdict, count]) =>
        element(
          'span',
          { class: count ? '' : 'muted' },
          element('i', { class: verdict }),
          `${count} ${verdict}`,
        ),
      ),
    ),
  );
}

function fuzzSection({ campaigns }: PageModel): HTMLElement {
  const parts = campaigns.flatMap(({ title, table: tallies, findings }) => [
    element('p', {}, title),
    table(tallies),
    element('div', { class: 'panel list' }, ...findings.map((finding) => expandable(finding, finding.kind))),
  ]);
  return section('Fuzzing', ...parts);
}

function sectionsOf(model: PageModel): HTMLElement[] {
  const cases = new CaseList(model);
  const suites = model.subjects.filter(({ areas }) => areas.rows.length > 0);
  return [
    model.trend && trendSection(model.trend),
    featureSection(model, (feature) => cases.showFeature(feature)),
    suites.length > 0 &&
      section(
        'Test suite',
        ...suites.flatMap(({ name, areas }) => [element('p', {}, element('code', {}, name)), table(areas)]),
      ),
    model.sideBySide?.rows.length && section('Side by side', table(model.sideBySide)),
    model.campaigns.length > 0 && fuzzSection(model),
    model.vanished.length > 0 &&
      section(
        'Vanished',
        table({ head: ['In the baseline, but gone'], rows: model.vanished.map((id) => [id]) }),
      ),
    model.cases.length > 0 && cases.section,
  ].filter((each) => each instanceof HTMLElement);
}

function layOut(model: PageModel): HTMLElement {
  const sections = sectionsOf(model);
  const links = sections.map(({ id, firstChild }) =>
    element('a', { href: `#${id}` }, firstChild?.textContent ?? ''),
  );
  return element(
    'main',
    {},
    element('header', {}, element('h1', {}, 'Perl compatibility'), element('nav', {}, ...links)),
    element('p', { class: `conclusion ${model.hasFailed ? 'diverge' : 'match'}` }, model.conclusion),
    element('div', { class: 'cards' }, ...model.subjects.filter(({ total }) => total > 0).map(scoreCard)),
    element(
      'p',
      { class: 'muted' },
      `${model.conditions.join(' ')} Run on ${model.startedAt.slice(0, 10)} by perlproof.`,
    ),
    ...sections,
  );
}

document.body.append(layOut(JSON.parse(document.getElementById('model')?.textContent ?? '')));

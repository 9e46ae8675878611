// The list of cases, with search and filters. It shows a page of them at a time.
import type { FeatureRow } from '../../feature-matrix.ts';
import type { PageCase, PageModel } from '../model.ts';
import { expandable } from './details.ts';
import { element, section } from './elements.ts';

const pageSize = 50;

function menu(label: string, choices: string[]): HTMLSelectElement {
  return element(
    'select',
    { 'aria-label': label },
    ...choices.map((choice, at) => element('option', { value: at === 0 ? '' : choice }, choice)),
  );
}

function fitsVerdict({ verdict, isUnexpected }: PageCase, wanted: string): boolean {
  if (wanted === 'unexpected') return isUnexpected;
  return wanted === 'not matching' ? verdict !== 'match' : !wanted || verdict === wanted;
}

export class CaseList {
  readonly section: HTMLElement;
  private readonly search = element('input', {
    type: 'search',
    placeholder: 'Search names, titles and tags',
    'aria-label': 'Search',
  });
  private readonly verdict: HTMLSelectElement;
  private readonly subject: HTMLSelectElement;
  private readonly featureChip = element('button', { hidden: '', title: 'Show every feature' });
  private readonly count = element('span', { class: 'muted', role: 'status' });
  private readonly rows = element('div', { class: 'panel list' });
  private readonly more = element('button', {}, 'Show more');
  private feature: FeatureRow | undefined;
  private found: PageCase[] = [];

  constructor(private readonly model: PageModel) {
    const verdicts = new Set(model.cases.map(({ verdict }) => verdict));
    this.verdict = menu('Verdict', ['all verdicts', 'unexpected', 'not matching', ...verdicts]);
    this.subject = menu('Subject', ['all subjects', ...model.subjects.map(({ name }) => name)]);
    this.subject.hidden = model.subjects.length < 2;
    const controls = element(
      'div',
      { class: 'controls' },
      this.search,
      this.verdict,
      this.subject,
      this.featureChip,
      this.count,
    );
    controls.addEventListener('input', () => this.filter());
    this.featureChip.addEventListener('click', () => this.showFeature(undefined));
    this.more.addEventListener('click', () => this.showMore());
    this.section = section('Cases', controls, this.rows, this.more);
    this.filter();
  }

  showFeature(feature: FeatureRow | undefined): void {
    this.feature = feature;
    this.featureChip.hidden = !feature;
    this.featureChip.textContent = `feature: ${feature?.name} ×`;
    this.filter();
    this.section.scrollIntoView();
  }

  private filter(): void {
    const words = this.search.value.toLowerCase().split(/\s+/).filter(Boolean);
    this.found = this.model.cases.filter((each) => {
      const text =
        words.length > 0
          ? [each.id, each.title, each.explanation, ...each.features].join(' ').toLowerCase()
          : '';
      return (
        fitsVerdict(each, this.verdict.value) &&
        (!this.subject.value || each.subject === this.subject.value) &&
        (this.feature?.tags.some((tag) => each.features.includes(tag)) ?? true) &&
        words.every((word) => text.includes(word))
      );
    });
    this.count.textContent = `${this.found.length} of ${this.model.cases.length}`;
    this.rows.replaceChildren();
    this.showMore();
  }

  private showMore(): void {
    const start = this.rows.childElementCount;
    for (const each of this.found.slice(start, start + pageSize)) {
      const subject = !this.subject.hidden && element('span', { class: 'tag' }, each.subject);
      this.rows.append(
        expandable(
          each,
          each.verdict,
          subject,
          each.isUnexpected && element('span', { class: 'tag bad' }, 'unexpected'),
        ),
      );
    }
    this.more.hidden = this.rows.childElementCount >= this.found.length;
  }
}

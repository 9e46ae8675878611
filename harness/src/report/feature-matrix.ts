// The feature matrix: for each item of everyday Perl, how the cases tagged with it fared.
import type { Results } from '../compare/results.ts';
import { featureAreas } from '../corpus/features.ts';

export interface FeatureRow {
  name: string;
  /** The tags that count towards this row. */
  tags: string[];
  /** One for each subject. */
  cells: { ran: number; matched: number }[];
}

export interface FeatureArea {
  area: string;
  items: FeatureRow[];
}

/** Tags that name no listed item get rows of their own, in a last area. */
export function featureMatrix(run: Results): FeatureArea[] {
  const tagged = new Map<string, number[]>();
  for (const [at, { features, verdict }] of run.cases.entries()) {
    for (const tag of verdict === 'skip' ? [] : features) {
      if (!tagged.has(tag)) tagged.set(tag, []);
      tagged.get(tag)?.push(at);
    }
  }
  const row = (name: string, tags: string[]): FeatureRow => {
    const cases = [...new Set(tags.flatMap((tag) => tagged.get(tag) ?? []))].map((at) => run.cases[at]);
    const cells = run.subjects.map((subject) => {
      const own = cases.filter((each) => each.subject === subject.name);
      return { ran: own.length, matched: own.filter(({ verdict }) => verdict === 'match').length };
    });
    return { name, tags, cells };
  };
  const areas = featureAreas.map(({ area, items }) => ({
    area,
    items: items.map(({ name, tags }) => row(name, tags)),
  }));
  const listed = new Set(featureAreas.flatMap(({ items }) => items.flatMap(({ tags }) => tags)));
  const others = [...tagged.keys()].filter((tag) => !listed.has(tag)).sort();
  return others.length > 0
    ? [...areas, { area: 'other tags', items: others.map((tag) => row(tag, [tag])) }]
    : areas;
}

// Joins runs (shards, or a corpus run and a campaign) into one.
import {
  byCodeUnits,
  type Campaign,
  type CaseResult,
  type DomainTally,
  type Results,
} from '../compare/results.ts';
import { HarnessError } from '../exec/errors.ts';
import { groupBy, sum } from './figures.ts';

const lastOfEach = <T>(items: T[], nameOf: (item: T) => string): T[] => [
  ...new Map(items.map((item) => [nameOf(item), item])).values(),
];
const distinct = <T>(items: T[]): T[] => [...new Set(items)];

const oldestFirst = (runs: Results[]): Results[] =>
  runs.toSorted((a, b) => byCodeUnits(a.startedAt, b.startedAt));

const keyOf = ({ id, subject }: CaseResult) => `${id}\0${subject}`;

/** The runs as points in time, oldest first. Shards, which share no case, make one point together. */
export function rounds(runs: Results[]): Results[] {
  const grouped: Results[][] = [];
  let seen = new Set<string>();
  for (const run of oldestFirst(runs)) {
    const keys = run.cases.map(keyOf);
    if (grouped.length === 0 || keys.some((key) => seen.has(key))) {
      grouped.push([]);
      seen = new Set();
    }
    grouped.at(-1)?.push(run);
    for (const key of keys) seen.add(key);
  }
  return grouped.map(mergeResults);
}

/** Where runs share a case, the newest result stands. */
export function mergeResults(unordered: Results[]): Results {
  const runs = oldestFirst(unordered);
  const newest = runs.at(-1);
  if (!newest) throw new HarnessError('there are no results to merge');
  const cases = lastOfEach(
    runs.flatMap((run) => run.cases),
    keyOf,
  );
  const standing = new Set(cases);
  const contributing = runs.filter(
    (run) => run === newest || run.campaigns.length > 0 || run.cases.some((each) => standing.has(each)),
  );
  const versions = distinct(contributing.map(({ oracle }) => oracle.version));
  const mixed =
    versions.length > 1 ? [`These results come from different oracles: perl ${versions.join(', ')}.`] : [];
  const campaigns = groupBy(
    runs.flatMap((run) => run.campaigns),
    ({ subject, seed }) => `${seed} ${subject}`,
  );
  return {
    ...newest,
    durationMs: sum(contributing.map(({ durationMs }) => durationMs)),
    limits: (runs.findLast((run) => run.cases.length > 0) ?? newest).limits,
    interrupted: contributing.some(({ interrupted }) => interrupted),
    sandboxed: contributing.every(({ sandboxed }) => sandboxed),
    subjects: lastOfEach(
      runs.flatMap(({ subjects }) => subjects),
      ({ name }) => name,
    ),
    ignored: distinct(contributing.flatMap(({ ignored }) => ignored)),
    notes: distinct([...contributing.flatMap(({ notes }) => notes), ...mixed]),
    cases: cases.sort((a, b) => byCodeUnits(a.id, b.id)),
    vanished: distinct(contributing.flatMap(({ vanished }) => vanished)),
    campaigns: [...campaigns.values()].map(mergeCampaigns),
  };
}

/** A shard that is run again or resumed has the same cases, so for each of its domains the newest run stands. */
function withoutRepeats(oldestToNewest: Campaign[]): Campaign[] {
  return oldestToNewest.flatMap((campaign, index) => {
    const repeats = oldestToNewest.slice(index + 1).filter(({ shard }) => shard && shard === campaign.shard);
    const repeated = repeats.flatMap(({ domains }) => domains.map(({ domain }) => domain));
    const stands = ({ domain }: { domain: string }): boolean => !repeated.includes(domain);
    const domains = campaign.domains.filter(stands);
    if (repeats.length > 0 && domains.length === 0) return [];
    return { ...campaign, domains, findings: campaign.findings.filter(stands) };
  });
}

function mergeCampaigns(campaigns: Campaign[]): Campaign {
  const shards = withoutRepeats(campaigns);
  const tallies = groupBy(
    shards.flatMap(({ domains }) => domains),
    ({ domain }) => domain,
  );
  const findings = groupBy(
    shards.flatMap((shard) => shard.findings),
    // Shards name one bug differently, but its rarest need is the same.
    ({ domain, symptom, needs }) => JSON.stringify([domain, symptom, needs[0]]),
  );
  return {
    ...shards[0],
    shard: shards.every(({ shard }) => shard === shards[0].shard) ? shards[0].shard : undefined,
    durationMs: sum(shards.map(({ durationMs }) => durationMs)),
    domains: [...tallies.values()].map(mergeTallies),
    findings: [...findings.values()].map((same) => ({
      ...same[0],
      count: sum(same.map(({ count }) => count)),
    })),
  };
}

function mergeTallies(tallies: DomainTally[]): DomainTally {
  const total = (key: 'cases' | 'valid' | 'unstable' | 'matched') =>
    sum(tallies.map((each) => each[key] ?? 0));
  const [{ domain, matched, unexercised }] = tallies;
  return {
    domain,
    cases: total('cases'),
    valid: total('valid'),
    matched: matched === undefined ? undefined : total('matched'),
    unstable: total('unstable'),
    unexercised: unexercised.filter((feature) => tallies.every((each) => each.unexercised.includes(feature))),
  };
}

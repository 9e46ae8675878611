// Sorts one domain's differing cases into findings, so that one bug is one finding with a count.
// Cases come in the order of their numbers, which makes the findings the same on any number of machines.
import * as z from 'zod';
import type { Bench } from '../compare/bench.ts';
import { findDifferences, shortDigest } from '../compare/differences.ts';
import type { Fault } from '../compare/faults.ts';
import { type Finding, findingSchema } from '../compare/results.ts';
import { type Case, type Domain, generator } from './domain.ts';
import { findingText, withoutFindingComments } from './finding-file.ts';
import { type Evidence, Investigator } from './investigate.ts';
import { Likeness, meets, namesItsCause } from './likeness.ts';
import { type Blame, blameOracle } from './oracle-faults.ts';
import { standaloneSource } from './programs.ts';
import { indexIn, type Range, type Scan } from './scan.ts';
import type { Symptom } from './symptom.ts';
import { featuresOf } from './tree.ts';

/** A finding, with the profile of each shrunk case that was put down to it. */
export const groupSchema = z.object({
  finding: findingSchema,
  profiles: z.array(
    findingSchema.pick({ symptom: true, needs: true }).extend({ cues: findingSchema.shape.needs }),
  ),
});

export type Group = z.infer<typeof groupSchema>;

const mostProfiles = 60;
/** Once a symptom has led to a finding this often, it is taken to lead there again. */
const repeatsToTrust = 2;

export class Triage {
  private readonly generate: (index: number) => Case;
  private readonly investigator: Investigator;
  private readonly likeness: Likeness;

  constructor(
    private readonly bench: Bench,
    private readonly domain: Domain,
    private readonly seed: number,
    private readonly groups: Group[],
  ) {
    this.generate = generator(domain, seed);
    this.investigator = new Investigator(bench, domain);
    this.likeness = new Likeness(domain);
  }

  /** By their places in the range, the suspects that a known fault of the oracle's explains. */
  async blame(
    range: Range,
    suspects: Scan['suspects'],
    faults: Fault[],
  ): Promise<Map<number, Blame | undefined>> {
    const own = faults.filter(({ id }) => id.startsWith(`${this.domain.name}-`));
    const places = suspects.flatMap(({ at, kind }) => (kind === 'diverge' && own.length > 0 ? [at] : []));
    const sources = places.map((at) => this.generate(indexIn(range, at)).value.join('\n'));
    const blames = await blameOracle(this.bench, this.domain, own, sources);
    return new Map(places.map((at, position) => [at, blames[position]]));
  }

  /** Counts the case towards its fault, whose shortest case is kept. Having no profile, that attracts no others. */
  fileFault(index: number, { fault: { id }, comparison: { oracle, subject, symptom } }: Blame): Group {
    const source = standaloneSource(this.domain, this.generate(index).value);
    const described = this.describe({ ...symptom!, needs: [], source, oracle, subject }, index);
    const finding = { ...described, id, file: `findings/${id}.pl`, known: true };
    const group = this.groups.find((each) => each.finding.id === id);
    if (!group) return this.add({ finding, profiles: [] });
    const shorter = finding.source.length < group.finding.source.length ? finding : group.finding;
    group.finding = { ...shorter, count: group.finding.count + 1 };
    return group;
  }

  /** Counts the case towards a finding whose symptom and features it has. This starts no process. */
  recognize(index: number, symptom: Symptom): Group | undefined {
    const features = featuresOf(this.generate(index));
    const group = this.groupsFor(symptom).find(({ finding, profiles }) => {
      const alike = profiles.filter((profile) => profile.symptom === symptom.symptom);
      if (finding.kind === 'batch-only') return alike.length >= repeatsToTrust;
      if (alike.length >= repeatsToTrust && namesItsCause(symptom.symptom)) return true;
      return profiles.some((profile) => this.likeness.pointsTo(features, profile, alike.includes(profile)));
    });
    if (group) group.finding.count++;
    return group;
  }

  /** Confirms, shrinks and groups the case. Gives nothing if its difference does not come again. */
  async investigate(range: Range, at: number, seen: Symptom): Promise<Group | undefined> {
    const index = indexIn(range, at);
    const tree = this.generate(index);
    const symptom = await this.investigator.alone(tree);
    const earlier = () => Array.from({ length: at }, (_, before) => this.generate(indexIn(range, before)));
    const evidence = await (symptom
      ? this.investigator.explain(tree, symptom)
      : this.investigator.explainInBatch(earlier(), tree, seen));
    return evidence && this.file(evidence, index);
  }

  /** A crash is never put down to a wrong answer. A case that differs in a batch looks like any other. */
  private groupsFor({ kind }: Symptom): Group[] {
    const family = (each: Symptom['kind']) => (each === 'batch-only' ? 'diverge' : each);
    return this.groups.filter(({ finding }) => family(finding.kind) === family(kind));
  }

  private add(group: Group): Group {
    this.groups.push(group);
    return group;
  }

  private file(evidence: Evidence, index: number): Group {
    const needs = this.likeness.rarestFirst(evidence.needs);
    const features = featuresOf(this.generate(index));
    const profile = {
      symptom: evidence.symptom,
      needs,
      cues: needs.filter((need) => meets(features, [need])),
    };
    const finding = this.describe({ ...evidence, needs }, index);
    const isBatchOnly = evidence.kind === 'batch-only';
    const group = this.groupsFor(evidence).find(
      (each) =>
        (each.finding.kind === 'batch-only') === isBatchOnly &&
        (isBatchOnly || each.profiles.some((other) => this.likeness.isSameBug(profile, other))),
    );
    if (!group) return this.add({ finding, profiles: [profile] });
    if (group.profiles.length < mostProfiles) group.profiles.push(profile);
    const { id, file, count, source, known } = group.finding;
    const isShorter = withoutFindingComments(finding.source).length < withoutFindingComments(source).length;
    group.finding = { ...(isShorter ? finding : group.finding), id, file, known, count: count + 1 };
    return group;
  }

  private describe(evidence: Evidence, index: number): Finding {
    const { kind, symptom, needs, source, oracle, subject } = evidence;
    const origin = { domain: this.domain.name, seed: this.seed, index };
    const words = needs
      .slice(0, 2)
      .flatMap(([feature]) => feature.replace(/^value\//, '').match(/[A-Za-z0-9]+/g) ?? []);
    const id = [origin.domain, ...new Set(words), shortDigest(source).slice(0, 6)].join('-');
    const isOracles = kind === 'oracle-crash';
    return {
      id,
      ...origin,
      kind,
      symptom,
      needs,
      count: 1,
      file: `${isOracles ? 'oracle-crashes' : 'findings'}/${id}.pl`,
      source: findingText(origin, evidence),
      differences: findDifferences(oracle, subject, this.bench.ignored),
      ...(isOracles && { known: true }),
    };
  }
}

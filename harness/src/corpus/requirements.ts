// What a case needs of the machine and the oracle. A case whose needs are not met is skipped.
import type { Bench } from '../compare/bench.ts';
import { versionNumbers } from '../compare/self-test.ts';
import { HarnessError } from '../exec/errors.ts';
import { succeeded } from '../exec/observation.ts';

export type Requirement =
  { kind: 'root' | 'not-root' } | { kind: 'perl'; version: string } | { kind: 'module'; name: string };

export function parseRequirement(text: string): Requirement {
  const word = text.trim();
  if (word === 'root') return { kind: 'root' };
  if (/^not[- ]root$/.test(word)) return { kind: 'not-root' };
  const version = /^(?:perl +)?(?:>= *)?(v?\d+(?:\.\d+){1,2})$/.exec(word)?.[1];
  if (version) return { kind: 'perl', version };
  if (/^[A-Za-z_]\w*(::\w+)*$/.test(word)) return { kind: 'module', name: word };
  throw new HarnessError(`expected a module, a perl version, root or not-root, not '${word}'`);
}

export class RequirementChecker {
  private readonly modules = new Map<string, Promise<boolean>>();

  constructor(private readonly bench: Bench) {}

  /** Why the case cannot run here, if it cannot. */
  async firstUnmet(requirements: Requirement[]): Promise<string | undefined> {
    for (const requirement of requirements) {
      const lack = await this.lack(requirement);
      if (lack) return `requires ${lack}`;
    }
    return undefined;
  }

  private async lack(requirement: Requirement): Promise<string | false> {
    const isRoot = process.getuid?.() === 0;
    switch (requirement.kind) {
      case 'root':
        return !isRoot && 'root';
      case 'not-root':
        return isRoot && 'a user other than root';
      case 'perl':
        return isOlder(this.bench.oracleVersion, requirement.version) && `perl ${requirement.version}`;
      case 'module':
        return !(await this.oracleHas(requirement.name)) && requirement.name;
    }
  }

  /** Only the oracle is asked: a module that the subject lacks is a difference. */
  private oracleHas(module: string): Promise<boolean> {
    const { pool, oracle } = this.bench;
    const program = { name: 'requirement.pl', source: `require "${module.replaceAll('::', '/')}.pm";\n` };
    const answer =
      this.modules.get(module) ?? pool.use((observe) => observe(oracle, program)).then(succeeded);
    this.modules.set(module, answer);
    return answer;
  }
}

function isOlder(version: string, wanted: string): boolean {
  const [have, want] = [version, wanted].map(versionNumbers);
  return (have.map((number, at) => number - want[at]).find(Boolean) ?? 0) < 0;
}

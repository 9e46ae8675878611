// Measures the harness itself, as ratios in one run.
// Usage: npm run bench:harness -- [batching|scale]
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fuzz, run } from 'perlproof';

async function casesPerSecond(domain, options) {
  const [{ domains, durationMs }] = (await fuzz({ domain: [domain], seed: 1, ...options })).campaigns;
  return (1000 * domains[0].cases) / durationMs;
}

/** How much faster batches make fuzzing against tsperl. */
async function batching() {
  for (const domain of ['pack', 'vec', 'regex', 'file']) {
    const alone = await casesPerSecond(domain, { batch: 1, cases: 40 });
    const batched = await casesPerSecond(domain, { cases: domain === 'file' ? 4000 : 24_000 });
    console.log(
      `${domain}: ${batched.toFixed(0)} cases/s, ${(batched / alone).toFixed(0)} times the ${alone.toFixed(1)} of --batch 1`,
    );
  }
}

/** How time and memory grow with the corpus. Every fifth case differs. */
async function scale() {
  const root = mkdtempSync(join(tmpdir(), 'perlproof-bench-'));
  const secondsFor = async (count) => {
    const folder = join(root, String(count));
    mkdirSync(folder, { recursive: true });
    for (let at = 0; at < count; at++) {
      writeFileSync(
        join(folder, `case-${at}.pl`),
        `print "case ${at}\\n", ${at % 5 === 0 ? '$ENV{WRONG} // 0' : 1};\n`,
      );
    }
    const startedAt = performance.now();
    await run({ paths: [folder], subject: 'WRONG=1 perl', out: join(folder, 'out') });
    return (performance.now() - startedAt) / 1000;
  };
  // The small run is timed on both sides of the large one, so that a machine's drift cancels.
  const [before, large, after] = [await secondsFor(1000), await secondsFor(10_000), await secondsFor(1000)];
  const small = (before + after) / 2;
  const megabytes = [
    process.resourceUsage().maxRSS * 1024,
    statSync(join(root, '10000/out/index.html')).size,
  ].map((bytes) => (bytes / 2 ** 20).toFixed(1));
  console.log(
    `10,000 cases: ${large.toFixed(0)} s, ${(large / small).toFixed(1)} times as long as 1,000 (${before.toFixed(0)} s before, ${after.toFixed(0)} s after); peak ${megabytes[0]} MB; page ${megabytes[1]} MB`,
  );
  rmSync(root, { recursive: true });
}

const chosen = Object.entries({ batching, scale }).filter(([name]) => (process.argv[2] ?? name) === name);
if (chosen.length === 0) {
  console.error(`No measure is named ${process.argv[2]}. Choose batching or scale.`);
  process.exit(2);
}
for (const [, measure] of chosen) await measure();

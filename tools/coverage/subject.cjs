// tsperl, noting which lines of its bundle run. `measure.js` puts a copy beside the bundle.
const { readFileSync, writeFileSync } = require('node:fs');
const { Session } = require('node:inspector');

const bundlePath = `${__dirname}/bundle.cjs`;
const session = new Session();
session.connect();
session.post('Profiler.enable');
session.post('Profiler.startPreciseCoverage', { detailed: true, callCount: false });

/** One byte for each line of the bundle: whether its first token ran. */
function reachedLines({ functions }) {
  const source = readFileSync(bundlePath, 'utf8');
  const reached = new Uint8Array(source.length);
  // Ranges come outermost first.
  for (const { ranges } of functions) {
    for (const { startOffset, endOffset, count } of ranges)
      reached.fill(count > 0 ? 1 : 0, startOffset, endOffset);
  }
  return Uint8Array.from(
    source.matchAll(/(?<=^|\n) */g),
    (indentation) => reached[indentation.index + indentation[0].length],
  );
}

const { commandLineArguments, exitProcess, runCommandLine, undoNodeDispositions } = require(bundlePath);
undoNodeDispositions();
const status = runCommandLine(__filename, commandLineArguments());
session.post('Profiler.takePreciseCoverage', (_error, { result }) => {
  const lines = reachedLines(result.find(({ url }) => url.endsWith('bundle.cjs')));
  writeFileSync(`${__dirname}/reached/${process.pid}-${Date.now()}`, lines);
});
exitProcess(status);

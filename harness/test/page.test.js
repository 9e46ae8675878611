// The HTML report, in headless Chromium.
import t from 'tap';
import { diverging, matching, needs, planted, Project } from './support.js';

/** Runs in the browser, on the report in a frame as wide as a phone. */
async function explore(frame) {
  const page = frame.contentDocument;
  const texts = (selector) => [...page.querySelectorAll(selector)].map((node) => node.textContent);
  const listed = () => texts('#cases summary code');
  const enter = (selector, value) => {
    const control = page.querySelector(selector);
    control.value = value;
    control.dispatchEvent(new Event('input', { bubbles: true }));
    return listed();
  };
  for (const details of page.querySelectorAll('details')) details.open = true;
  await new Promise((resolve) => setTimeout(resolve, 100));
  const seen = {
    figure: texts('.figure')[0],
    rows: texts('.item').filter((text) => /^(vec|chop|crypt)(\d|untested)/.test(text)),
    subjectSide: texts('#cases td.subject'),
    sources: texts('#cases .source').length,
    findings: texts('#fuzzing .source').length,
    points: page.querySelectorAll('#trend circle').length,
    injected: page.querySelectorAll('img').length,
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    searched: enter('input', 'TITLED'),
  };
  enter('input', '');
  seen.filtered = enter('select', 'match');
  enter('select', '');
  [...page.querySelectorAll('.item')].find((item) => item.textContent.startsWith('chop')).click();
  return { ...seen, byFeature: listed() };
}

t.test('the page', needs('chromium'), async (t) => {
  const markup = '</script><img src=x onerror=alert(1)>';
  const project = new Project(t, {
    'a.pl': `# Titled.\n# features: vec\n${matching}`,
    'b.pl': `# features: vec, chop\nprint $ENV{WRONG} ? '${markup}' : "a";`,
    'c.pl': diverging,
    'probe.html': `<iframe width="375" src="all/index.html" onload="(${explore.toString().replaceAll('"', '&quot;')})(this).then((seen) => document.body.textContent = 'SEEN' + encodeURIComponent(JSON.stringify(seen)))"></iframe>`,
  });
  await project.run('a.pl', '--out', 'first');
  await project.run('.', '--out', 'second');
  await project.perlproof(
    'fuzz',
    '--subject',
    planted('vec-odd-nybbles-are-swapped'),
    '--domain',
    'vec',
    '--seed',
    '1',
    '--stop-after',
    '1',
    '--out',
    'second',
    '--append',
  );
  await project.perlproof('report', 'first', 'second', '--out', 'all');
  t.notMatch(project.read('all/index.html'), /<(script|link)[^>]* (src|href)=/, 'it is self-contained');

  // The browser needs no network for a local file, so no name resolves.
  const flags = [
    '--headless',
    '--no-sandbox',
    '--disable-gpu',
    '--disable-background-networking',
    '--host-resolver-rules=MAP * ~NOTFOUND',
  ];
  const probing = [
    '--allow-file-access-from-files',
    '--virtual-time-budget=5000',
    '--dump-dom',
    `file://${project.path('probe.html')}`,
  ];
  const { stdout } = await project.spawn('chromium', [...flags, ...probing]).ended;
  t.strictSame(JSON.parse(decodeURIComponent(/SEEN(%7B[^<]*)/.exec(stdout)[1])), {
    figure: '33.3%',
    rows: ['chop0/1', 'cryptuntested', 'vec1/2'],
    subjectSide: [markup, 'wrong'],
    sources: 2,
    findings: 1,
    points: 2,
    injected: 0,
    overflow: 0,
    searched: ['a.pl'],
    filtered: ['a.pl'],
    byFeature: ['b.pl'],
  });
});

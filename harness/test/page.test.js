// The HTML report, in headless Chromium.
import t from 'tap';
import { command, diverging, matching, needs, planted, Project } from './support.js';

/** Runs in the browser: the ways to read and work the report in `frame`. */
function handlesOn(frame) {
  const page = frame.contentDocument;
  const texts = (selector) => [...page.querySelectorAll(selector)].map((node) => node.textContent);
  const listed = () => texts('#cases summary code');
  const enter = (selector, value) => {
    const control = page.querySelector(selector);
    control.value = value;
    control.dispatchEvent(new Event('input', { bubbles: true }));
    return listed();
  };
  const settle = () => new Promise((resolve) => setTimeout(resolve, 100));
  const open = (selector) => {
    for (const details of page.querySelectorAll(selector)) details.open = true;
    return settle();
  };
  const backgroundIn = async (scheme) => {
    frame.style.colorScheme = scheme;
    await settle();
    return frame.contentWindow.getComputedStyle(page.body).backgroundColor;
  };
  return { page, texts, listed, enter, open, backgroundIn };
}

/** What `probe` returns when the browser runs it on the report in `out`, in a frame as wide as a phone. */
async function seenInBrowser(project, out, probe) {
  const show = `(seen) => document.body.textContent = 'SEEN' + encodeURIComponent(JSON.stringify(seen))`;
  const onLoad = `(${probe})((${handlesOn})(this)).then(${show})`.replaceAll('"', '&quot;');
  project.write({ 'probe.html': `<iframe width="375" src="${out}/index.html" onload="${onLoad}"></iframe>` });
  const { stdout } = await project.spawn('chromium', [
    '--headless',
    '--no-sandbox',
    '--disable-gpu',
    // The browser needs no network for a local file, so no name resolves.
    '--disable-background-networking',
    '--host-resolver-rules=MAP * ~NOTFOUND',
    '--allow-file-access-from-files',
    '--virtual-time-budget=5000',
    '--dump-dom',
    `file://${project.path('probe.html')}`,
  ]).ended;
  return JSON.parse(decodeURIComponent(/SEEN(%7B[^<]*)/.exec(stdout)[1]));
}

async function explore({ page, texts, listed, enter, open, backgroundIn }) {
  await open('details');
  const seen = {
    figure: texts('.figure')[0],
    rows: texts('.item').filter((text) => /^(vec|chop|crypt)(\d|untested)/.test(text)),
    subjectSide: texts('#cases td.subject'),
    sources: texts('#cases .source').length,
    findings: texts('#fuzzing .source').length,
    points: page.querySelectorAll('#trend circle').length,
    injected: page.querySelectorAll('img').length,
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    backgrounds: [await backgroundIn('light'), await backgroundIn('dark')],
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

  t.strictSame(await seenInBrowser(project, 'all', explore), {
    figure: '33.3%',
    rows: ['chop0/1', 'cryptuntested', 'vec1/2'],
    subjectSide: [markup, 'wrong'],
    sources: 2,
    findings: 1,
    points: 2,
    injected: 0,
    overflow: 0,
    backgrounds: ['rgb(246, 247, 249)', 'rgb(13, 17, 23)'],
    searched: ['a.pl'],
    filtered: ['a.pl'],
    byFeature: ['b.pl'],
  });
});

async function exploreMany({ page, texts, listed, enter, open }) {
  const count = () => texts('[role=status]')[0];
  const atFirst = [count(), listed().length];
  page.querySelector('#cases > button').click();
  const afterMore = listed().length;
  enter('select', 'unexpected');
  const filtered = count();
  const searched = enter('input', 'case-9995');
  await open('#cases details');
  return { atFirst, afterMore, filtered, searched, subjectSide: texts('#cases td.subject') };
}

t.test('the page with 10,000 cases', needs('chromium'), async (t) => {
  const project = new Project(t, { 'a.pl': diverging, 'b.pl': matching });
  await project.run('.');
  const { results } = project;
  const cases = Array.from({ length: 10_000 }, (_, at) => ({
    ...results.cases[at % 5 === 0 ? 0 : 1],
    id: `case-${at}.pl`,
  }));
  project.write({ 'many.json': JSON.stringify({ ...results, cases }) });
  const inLittleMemory = ['--max-old-space-size=100', command];
  t.match(await project.spawn('node', [...inLittleMemory, 'report', 'many.json', '--out', 'many']).ended, {
    stdout: '80% compatible on 10,000 cases',
  });
  t.strictSame(await seenInBrowser(project, 'many', exploreMany), {
    atFirst: ['10000 of 10000', 50],
    afterMore: 100,
    filtered: '2000 of 10000',
    searched: ['case-9995.pl'],
    subjectSide: ['wrong'],
  });
});

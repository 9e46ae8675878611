// The report as one HTML file that needs nothing else. The build bundles its script and style into dist/.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Results } from '../../compare/results.ts';
import { pageAssets } from '../../exec/installation.ts';
import { conclusion } from '../summary.ts';
import { escapeMarkup } from '../text.ts';
import { pageModel } from './model.ts';

export function renderPage(run: Results, history: Results[]): string {
  const model = pageModel(run, history);
  const [script, style] = [pageAssets.script, pageAssets.style].map((path) => readFileSync(path, 'utf8'));
  // With every `<` escaped the data cannot close its element, and the policy lets no other script run.
  const data = JSON.stringify(model).replaceAll('<', '\\u003c');
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`;
  const figures = model.subjects.map(({ name, figure }) => `${name}: ${figure} compatible.`).join(' ');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Perl compatibility: ${escapeMarkup(model.subjects.map(({ name }) => name).join(', '))}</title>
<style>${style}</style>
</head>
<body>
<noscript>${escapeMarkup(`${figures} ${conclusion(run)}`)} The details need JavaScript; report.md has them as text.</noscript>
<script id="model" type="application/json">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}

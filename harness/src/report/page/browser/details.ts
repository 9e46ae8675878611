// A row that opens to show a program and its side-by-side diff.
import type { Line, Row } from '../../diff.ts';
import type { PageDiff } from '../model.ts';
import { type Child, element } from './elements.ts';

interface Entry {
  id: string;
  explanation: string;
  title?: string;
  assertions?: string;
  source?: string;
  diffs?: PageDiff[];
  reproduce?: string;
}

function side(line: Line | undefined, name: string): HTMLElement {
  const pieces = (line ?? []).map((piece, at) => (at % 2 === 1 ? element('mark', {}, piece) : piece));
  return element('td', { class: line ? name : '' }, ...pieces);
}

function cellsOf(row: Row): HTMLElement[] {
  switch (row.kind) {
    case 'same':
      return [side([row.text], ''), side([row.text], '')];
    case 'gap':
      return [element('td', { colspan: 2, class: 'muted' }, '…')];
    case 'changed':
      return [side(row.oracle, 'oracle'), side(row.subject, 'subject')];
  }
}

function diffTable({ title, rows }: PageDiff): HTMLElement {
  const head = element(
    'tr',
    {},
    element('th', {}, `oracle: ${title}`),
    element('th', {}, `subject: ${title}`),
  );
  return element('table', { class: 'diff' }, head, ...rows.map((row) => element('tr', {}, ...cellsOf(row))));
}

function listing(source: string): HTMLElement {
  const lines = source.replace(/\n$/, '').split('\n');
  return element('pre', { class: 'source' }, ...lines.map((line) => element('span', {}, `${line}\n`)));
}

/** The contents are built on opening, so that a long list costs little. */
export function expandable(entry: Entry, verdict: string, ...badges: Child[]): HTMLDetailsElement {
  const { id, explanation, title, assertions, source, diffs = [], reproduce } = entry;
  const label = element('span', { class: `verdict ${verdict}` }, verdict);
  const aside = element(
    'span',
    { class: 'muted' },
    verdict === 'match' && title ? title : explanation.replace(`${verdict}: `, ''),
  );
  const details = element(
    'details',
    {},
    element('summary', {}, label, element('code', {}, id), ...badges, aside),
  );
  const contents = () =>
    element(
      'div',
      { class: 'contents' },
      element('p', {}, verdict === 'match' ? 'It shows the same under both.' : title),
      assertions && element('pre', {}, assertions),
      ...diffs.map(diffTable),
      source && listing(source),
      reproduce && element('pre', { class: 'command' }, reproduce),
    );
  details.addEventListener('toggle', () => details.append(contents()), { once: true });
  return details;
}

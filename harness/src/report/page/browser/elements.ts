// Builds elements. Strings always become text nodes: nothing on the page is parsed as markup.
import type { Table } from '../../summary.ts';

export type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number>;

function fill<T extends Element>(node: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  for (const child of children) if (child) node.append(child);
  return node;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function shape(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function section(title: string, ...children: Child[]): HTMLElement {
  return element(
    'section',
    { id: title.toLowerCase().replaceAll(' ', '-') },
    element('h2', {}, title),
    ...children,
  );
}

const mostRows = 500;

export function table({ head, rows }: Table): HTMLElement {
  const row = (tag: 'th' | 'td', cells: string[]) =>
    element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));
  const body = element('tbody', {}, ...rows.slice(0, mostRows).map((cells) => row('td', cells)));
  const rest =
    rows.length > mostRows &&
    element('p', { class: 'muted' }, `${rows.length - mostRows} more are in the list of cases.`);
  return element(
    'div',
    { class: 'panel scrolls' },
    element('table', { class: 'figures' }, element('thead', {}, row('th', head)), body),
    rest,
  );
}

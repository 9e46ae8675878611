// The compatibility figure from run to run.
import type { PageModel } from '../model.ts';
import { element, section, shape } from './elements.ts';

const [width, height] = [Math.min(innerWidth, 1080) - 64, 180];
const margin = { left: 48, right: 16, top: 12, bottom: 28 };
const colours = ['#2f81f7', '#d1651a', '#8957e5', '#1b9e8f', '#c8459b'];

export function trendSection({ dates, lines }: NonNullable<PageModel['trend']>): HTMLElement {
  const lowest = Math.min(
    0.8,
    ...lines.flatMap(({ points }) => points.map(({ share }) => Math.floor(share * 5) / 5)),
  );
  const x = (at: number) => margin.left + (at * (width - margin.left - margin.right)) / (dates.length - 1);
  const y = (share: number) =>
    margin.top + ((1 - share) * (height - margin.top - margin.bottom)) / (1 - lowest);
  const grid = [0, 1, 2, 3, 4].flatMap((step) => {
    const share = lowest + (step * (1 - lowest)) / 4;
    return [
      shape('line', { x1: x(0), x2: x(dates.length - 1), y1: y(share), y2: y(share) }),
      shape(
        'text',
        { x: margin.left - 8, y: y(share) + 4, 'text-anchor': 'end' },
        `${Math.round(share * 100)}%`,
      ),
    ];
  });
  const ends = [
    shape('text', { x: x(0), y: height - 6 }, dates[0]),
    shape('text', { x: x(dates.length - 1), y: height - 6, 'text-anchor': 'end' }, dates.at(-1)),
  ];
  const colourOf = (number: number) => colours[number % colours.length];
  const plots = lines.flatMap(({ name, points }, number) => [
    shape('polyline', {
      points: points.map(({ at, share }) => `${x(at)},${y(share)}`).join(' '),
      stroke: colourOf(number),
    }),
    ...points.map(({ at, share, label }) =>
      shape(
        'circle',
        { cx: x(at), cy: y(share), r: 4, fill: colourOf(number) },
        shape('title', {}, `${name}, ${label}`),
      ),
    ),
  ]);
  const legend = lines.map(({ name }, number) =>
    element('span', {}, element('i', { style: `background: ${colourOf(number)}` }), name),
  );
  const chart = shape(
    'svg',
    { viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': 'Compatibility by run' },
    ...grid,
    ...ends,
    ...plots,
  );
  return section(
    'Trend',
    element('div', { class: 'panel chart' }, chart, element('div', { class: 'legend' }, ...legend)),
  );
}

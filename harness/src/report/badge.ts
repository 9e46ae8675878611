// An SVG badge with the first subject's compatibility figure.
import type { Results } from '../compare/results.ts';
import { headline, percent } from './figures.ts';

const characterWidth = 7;

function colourFor(share: number | undefined): string {
  if (share === undefined) return '#6e7781';
  return share >= 0.95 ? '#1a7f37' : share >= 0.7 ? '#9a6700' : '#cf222e';
}

export function renderBadge(run: Results): string {
  const { share } = headline(run, run.subjects[0].name);
  const label = 'perl compatibility';
  const value =
    percent(share) + (run.ignored.length > 0 ? ' relaxed' : '') + (run.interrupted ? ' partial' : '');
  const [left, right] = [label.length - 1, value.length + 2].map((length) => length * characterWidth);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${label}: ${value}">
  <clipPath id="round"><rect width="${left + right}" height="20" rx="3"/></clipPath>
  <g clip-path="url(#round)">
    <rect width="${left}" height="20" fill="#444d56"/>
    <rect x="${left}" width="${right}" height="20" fill="${colourFor(share)}"/>
  </g>
  <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11" text-anchor="middle">
    <text x="${left / 2}" y="14">${label}</text>
    <text x="${left + right / 2}" y="14">${value}</text>
  </g>
</svg>
`;
}

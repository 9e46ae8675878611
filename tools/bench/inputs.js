// Input files for the benchmarks, the same on every run. `scale` multiplies their size.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const numbered = (count, make) => Array.from({ length: Math.round(count) }, (_, index) => make(index));

export function writeLog(folder, scale) {
  const line = (index) =>
    `10.0.${index % 256}.${index % 199} user${index % 50} GET /shop/item/${index} ${index % 9 ? 200 : 404} ${(index * 37) % 9000}\n`;
  writeFileSync(join(folder, 'access.log'), numbered(3_000_000 * scale, line).join(''));
}

export function writeJson(folder, scale) {
  const record = (id) => ({
    id,
    name: `item "${id}" caf\u00e9`,
    price: id / 4,
    tags: ['new', `group${id % 13}`],
    stock: { available: id % 3 > 0, places: [id % 7, null, id % 11] },
  });
  writeFileSync(join(folder, 'items.json'), JSON.stringify(numbered(20_000 * scale, record)));
}

export function writePod(folder, scale) {
  const path = execFileSync('perldoc', ['-l', 'perlfunc'], { encoding: 'utf8' }).trim();
  const paragraphs = readFileSync(path, 'latin1').split('\n\n');
  const text = numbered(paragraphs.length * 4 * scale, (index) => paragraphs[index % paragraphs.length]);
  writeFileSync(join(folder, 'perlfunc.pod'), `${text.join('\n\n')}\n`, 'latin1');
}

// A GIF of one pixel.
const pixel = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64');

export function writeImages(folder, scale) {
  const original = join(folder, 'original.gif');
  writeFileSync(original, pixel);
  const tags = ['Title=Harbour', 'Subject=boats', 'Subject=sea', 'Rating=4', 'GPSLatitude=51.5'];
  execFileSync('exiftool', ['-q', '-overwrite_original', ...tags.map((tag) => `-XMP:${tag}`), original]);
  mkdirSync(join(folder, 'images'));
  numbered(600 * scale, (index) =>
    writeFileSync(join(folder, 'images', `${index}.gif`), readFileSync(original)),
  );
}

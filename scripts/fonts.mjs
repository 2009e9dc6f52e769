// Writes the web app's fonts to dist/fonts, cut down to what it uses: the whole icon font alone
// would be half of the first load. With `--whole`, for watch mode, every icon stays.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import subsetFont from 'subset-font';

const read = (path) => readFileSync(join('node_modules', path));

/** Every word that stands alone in a string or between tags. */
function quotedWords() {
  const sources = readdirSync('apps/web/src', { recursive: true })
    .filter((name) => /\.(ts|html)$/.test(name))
    .map((name) => readFileSync(join('apps/web/src', name), 'utf8'));
  const words = new Set(sources.join().match(/(?<=['">]\s*)[a-z0-9_]+(?=\s*['"<])/g));
  return [...words];
}

async function iconFont() {
  const whole = read('material-icons/iconfont/material-icons-outlined.woff2');
  if (process.argv.includes('--whole')) return whole;
  const font = (await import('fontkit')).create(whole);
  const characterOf = new Map(
    font.characterSet.map((code) => [font.glyphForCodePoint(code).id, String.fromCodePoint(code)]),
  );
  // The name of an icon is a ligature, and so comes out as a single glyph.
  const icons = quotedWords()
    .map((word) => font.layout(word).glyphs)
    .filter((glyphs) => glyphs.length === 1)
    .map(([{ id }]) => characterOf.get(id));
  return subsetFont(whole, `abcdefghijklmnopqrstuvwxyz0123456789_${icons.join('')}`, {
    targetFormat: 'woff2',
    noLayoutClosure: true,
  });
}

function textFont() {
  const latin = String.fromCodePoint(...Array.from({ length: 0x2213 }, (_, code) => code));
  const whole = read('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2');
  return subsetFont(whole, latin, {
    targetFormat: 'woff2',
    variationAxes: { wght: { min: 400, max: 600 } },
  });
}

mkdirSync('dist/fonts', { recursive: true });
writeFileSync('dist/fonts/icons.woff2', await iconFont());
writeFileSync('dist/fonts/inter.woff2', await textFont());

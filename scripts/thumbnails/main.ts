/** Draws the gallery's thumbnails from real runs: those of the presets named, or else all. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { PRESETS, presetOf } from '../../src/library/presets';
import { thumbnailOf } from './thumbnail';

const FOLDER = 'public/thumbnails';

const named = process.argv.slice(2);
mkdirSync(FOLDER, { recursive: true });
for (const id of named.length > 0 ? named : PRESETS.map((preset) => preset.id)) {
  const preset = presetOf(id);
  if (!preset) throw new Error(`There is no preset "${id}".`);
  const picture = await thumbnailOf(preset);
  writeFileSync(`${FOLDER}/${id}.svg`, picture);
  console.log(`${id}: ${(picture.length / 1000).toFixed(1)} kB`);
}

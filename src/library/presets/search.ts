import { equationOf, schemesOf, type Phenomenon, type Preset } from './preset';
import { citationOf } from './sources';

/** What is left out matches everything. */
export interface Query {
  words?: string;
  equation?: string;
  scheme?: string;
  phenomenon?: Phenomenon;
}

/** The names of the equations and of the schemes, by id. */
export interface Names {
  equations: Record<string, string>;
  schemes: Record<string, string>;
}

/** In lower case and without accents or signs, so that "schrodinger" finds Schrödinger. */
const wordsOf = (text: string): string[] =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

export function matches(
  preset: Preset,
  { words = '', equation, scheme, phenomenon }: Query,
  names: Names,
): boolean {
  const [ownEquation, ownSchemes] = [equationOf(preset), schemesOf(preset)];
  if (equation && equation !== ownEquation) return false;
  if (scheme && !ownSchemes.includes(scheme)) return false;
  if (phenomenon && !preset.phenomena.includes(phenomenon)) return false;
  const text = wordsOf(
    [
      preset.id,
      preset.title,
      preset.notes,
      ...preset.phenomena,
      citationOf(preset.source).authors,
      ownEquation,
      names.equations[ownEquation],
      ...ownSchemes.flatMap((id) => [id, names.schemes[id]]),
    ].join(' '),
  ).join(' ');
  return wordsOf(words).every((word) => text.includes(word));
}

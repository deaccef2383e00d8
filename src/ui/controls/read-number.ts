import { compileReal } from '../../language/evaluate';
import { InputError } from '../../language/input-error';
import { parseFormula } from '../../language/parser';

/** A number as people type it: `0.5`, `0,5`, `1e-3`, `2pi`, `sqrt(2)/2`. */
export function readNumber(text: string): number {
  if (text.trim() === '') throw new InputError('Type a number.');
  // A comma separates arguments only in these functions.
  const withPoints = /min|max|mod|[scd]n\s*\(/.test(text) ? text : text.replace(/,(?=\d)/g, '.');
  const value = compileReal(parseFormula(withPoints, { names: [] }), [])();
  if (!Number.isFinite(value)) throw new InputError('This is not a finite number.');
  return value;
}

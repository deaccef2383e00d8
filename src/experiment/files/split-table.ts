import Papa from 'papaparse';
import { InputError } from '../../language/input-error';
import { faultAt, isNumber, NO_VALUE, quoted, type Row } from './table-numbers';

/** A text table in cells, before its columns have a meaning. */
export interface Table {
  /** The last lines above the data that could name its columns, comments included. The nearest is first. */
  headings: Row[];
  /** Lines above the data that look like a damaged row of it. */
  doubtful: Row[];
  rows: Row[];
  /** The columns that hold numbers. */
  columns: number[];
  /** How many cells a usual row has. */
  width: number;
  /** The decimal mark that goes with the separator. */
  usualMark: string;
}

interface Line {
  line: number;
  text: string;
}

/** Among equally good ones the first wins. A space stands for any run of blanks. */
const SEPARATORS = [';', '\t', '|', ' ', ','];
const NO_SEPARATOR = '\0';
const COMMENT = /^\s*"?(?:[#%!]+|\/\/|```)/;
const REMARK = /\s(?:[#%!]|\/\/)(?: +|(?=\p{Ll}))\p{L}.*/u;
/** Digits and signs as East Asian keyboards type them. */
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const SAMPLE_SIZE = 200;
const MOST_HEADINGS = 20;

function split(lines: Line[], separator: string): Row[] {
  const texts = lines.map(({ text }) => (separator === ' ' ? text.trim().replace(/\s+/g, ' ') : text));
  return texts.map((text, j) => {
    const parsed = text.includes('"')
      ? Papa.parse<string[]>(text.replace(/(^|[,;]) +"/g, '$1"').trimEnd(), { delimiter: separator }).data[0]
      : text.split(separator);
    const cells = parsed.map((cell) => cell.trim());
    while (cells.at(-1) === '') cells.pop();
    return { line: lines[j].line, cells };
  });
}

const count = <T>(items: T[], test: (item: T) => boolean): number => items.filter(test).length;

function commonest(values: number[]): number {
  return values.reduce((best, value) =>
    count(values, (other) => other === value) >= count(values, (other) => other === best) ? value : best,
  );
}

/** Lines such as "1,5" are one number with a decimal comma or two whole numbers. */
function commaSeparates(sample: Line[], above: Line[]): boolean {
  const heading = above.at(-1)?.text.replace(/\(.*?\)/g, '');
  if (heading && /^[^,]+,[^,]+$/.test(heading) && !/\w \w/.test(heading)) return true;
  if (heading && /^\W*\w+\W*$/.test(heading)) return false;
  const pairs = sample.filter(({ text }) => text.includes(','));
  const wholes = pairs.map(({ text }) => parseInt(text));
  const runsOneWay = [1, -1].some((sign) =>
    wholes.every((x, j) => j === 0 || sign * (x - wholes[j - 1]) > 0),
  );
  if (pairs.length < 2 || !runsOneWay) return false;
  throw faultAt(
    pairs[0],
    `${quoted(pairs[0].text.trim())} may be x and u, or one number with a decimal comma. Put the header "x,u" or "u" above it.`,
  );
}

/** The separator that turns most cells into numbers. */
function separatorOf(sample: Line[], lines: Line[]): string {
  const scores = [NO_SEPARATOR, ...SEPARATORS].map((separator) => {
    const cells = split(sample, separator).flatMap((row) => row.cells);
    const numbers = count(cells, (cell) => isNumber(cell) && !/^,|,$/.test(cell));
    // A comma that cuts decimal fractions in two also leaves pieces such as "5;2".
    const scraps = count(cells, (cell) => !isNumber(cell) && /^[+-]?\d.*[\s;|][+-]?\d[^\s;|]*$/.test(cell));
    return { separator, score: numbers - 3 * scraps };
  });
  const { separator } = scores.reduce((best, next) => (next.score > best.score ? next : best));
  const isWhole = ({ text }: Line): boolean => isNumber(text.trim());
  if (separator !== ',' || count(sample, isWhole) < 0.9 * sample.length) return separator;
  return commaSeparates(sample.filter(isWhole), lines.slice(0, lines.findIndex(isWhole)))
    ? ','
    : NO_SEPARATOR;
}

/** A damaged first row must not pass for a title, because the data would then silently lack it. */
function looksLikeData({ cells }: Row, columns: number[], width: number): boolean {
  const values = columns.map((column) => cells[column] ?? '');
  if (values.length > 1 && values.every((cell) => cell === '-')) return false;
  const [first] = values;
  if (width > 1 && cells.length === width + 1 && count(cells, isNumber) >= values.length) return true;
  if (cells.length === width && (values.some(isNumber) || /^\S+ ?[+-]?\d+[.,]\d+$/.test(first))) return true;
  return first.replace(/\D/g, '').length > first.replace(/\P{L}/gu, '').length || NO_VALUE.test(first);
}

function sortLines(text: string): { lines: Line[]; comments: Line[] } {
  const [lines, comments]: Line[][] = [[], []];
  text.split('\n').forEach((content, index) => {
    const line = index + 1;
    if (COMMENT.test(content) && !NO_VALUE.test(content.trim()))
      comments.push({ line, text: content.replace(COMMENT, '').trim() });
    else if (/[^\s,;|"]/.test(content)) lines.push({ line, text: content.replace(REMARK, '') });
  });
  return { lines, comments };
}

/** Units and arguments in brackets are no part of a name, and may hold the separator. */
const withoutBrackets = ({ line, text }: Line): Line => ({
  line,
  text: text.replace(/\b(re|im)(?:al|ag)?[( ](\w+)\)?/gi, '$2_$1').replace(/ ?(\([^()]*\)|\[[^[\]]*\])/g, ''),
});

export function splitTable(text: string): Table {
  const { lines, comments } = sortLines(text.replace(FULL_WIDTH, (char) => char.normalize('NFKC')));
  const numeric = lines.filter((line) => /(^|[,;|\t])[\s"]*[+−–-]?[.,]?\d/.test(line.text));
  const stride = Math.ceil(numeric.length / SAMPLE_SIZE);
  const sample = numeric.filter((_, j) => j % stride === 0);
  if (sample.length === 0) throw new InputError('There are no rows of numbers in this table.');
  const separator = separatorOf(sample, lines);
  const typical = split(sample, separator);
  const width = commonest(typical.map(({ cells }) => cells.length));
  const columns = Array.from({ length: width }, (_, column) => column).filter(
    (column) => 2 * count(typical, ({ cells }) => isNumber(cells[column])) >= typical.length,
  );
  const all = split(lines, separator);
  const start = all.findIndex(({ cells }) => columns.every((column) => isNumber(cells[column])));
  if (columns.length === 0 || start < 0)
    throw faultAt(sample[0], `${quoted(sample[0].text)} is not a row of numbers.`);

  const above = [...lines.slice(0, start), ...comments.filter(({ line }) => line < all[start].line)]
    .sort((a, b) => b.line - a.line)
    .slice(0, MOST_HEADINGS)
    .map(withoutBrackets);
  // A header in a comment is often set off with spaces, whatever separates the data.
  const headings = above.flatMap((line) => {
    const isPair = separator === NO_SEPARATOR && /^\w+,\w+$/.test(line.text);
    const [row] = split([line], isPair ? ',' : separator);
    if (separator !== ' ' && row.cells.length >= width) return [row];
    return (
      SEPARATORS.flatMap((other) => split([line], other)).find(({ cells }) => cells.length === width) ?? []
    );
  });
  return {
    headings,
    doubtful: all.slice(0, start).filter((row) => looksLikeData(row, columns, width)),
    rows: all.slice(start),
    columns,
    width,
    usualMark: separator === ';' ? ',' : '.',
  };
}

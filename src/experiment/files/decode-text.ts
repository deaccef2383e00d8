import { InputError } from '../../language/input-error';
import { LIMITS } from '../limits';

/** Call it with a file's size before reading the file. */
export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new InputError(`This file is larger than ${LIMITS.fileBytes / 2 ** 20} MB, which is the limit.`);
}

const SPREADSHEET = 'a workbook or an archive. Save the sheet as CSV';

/** What a file is, by its first bytes, and what to do about it. */
const NOT_TEXT: [start: string, kind: string][] = [
  ['PK\x03\x04', SPREADSHEET],
  ['\xd0\xcf\x11\xe0', SPREADSHEET],
  ['\x1f\x8b', 'compressed. Unpack it first'],
  ['\x93NUMPY', 'a NumPy array. Write it with numpy.savetxt'],
  ['%PDF-', 'a PDF document. Copy the numbers into a text file'],
  ['{\\rtf', 'rich text. Save it as plain text'],
  ['\xff\xfe\0\0', 'in UTF-32. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'in UTF-32. Save it as UTF-8'],
];

function encodingOf(head: string): string {
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  if (head.startsWith('\xfe\xff')) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero bytes beside digits and Latin letters.
  const zeros = [0, 0];
  for (let at = 0; at < head.length; at++) if (head[at] === '\0') zeros[at % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) < head.length / 4) return 'utf-8';
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

function decode(bytes: Uint8Array, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== 'utf-8') throw new InputError('This UTF-16 file is damaged or cut short.');
    // Code pages agree on digits and punctuation, so a wrong guess can only garble a title.
    // Without `stream`, some versions of Node decode this one as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** The text of a user's file or paste, with \n at the end of each line and no byte-order mark. */
export function decodeText(content: Uint8Array | string): string {
  checkFileSize(content.length);
  let text: string;
  if (typeof content === 'string') {
    text = content;
  } else {
    const head = String.fromCharCode(...content.subarray(0, 4096));
    const [, kind] = NOT_TEXT.find(([start]) => head.startsWith(start)) ?? [];
    if (kind) throw new InputError(`This file is ${kind}.`);
    text = decode(content, encodingOf(head));
  }
  // Old DOS programs end a file with Ctrl-Z, and some pad it with zeros.
  let end = text.length;
  while (end > 0 && '\0\x1a'.includes(text[end - 1])) end--;
  text = text.slice(0, end);
  if (text.includes('\0')) throw new InputError('This is not a text file.');
  return text.replace(/^(\ufeff|ï»¿)+/, '').replace(/\r\r?\n|[\r\u2028\u2029]/g, '\n');
}

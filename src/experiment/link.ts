import { strToU8, Unzlib, zlibSync } from 'fflate';
import { InputError } from '../language/input-error';
import { LIMITS } from './limits';

/** A link's fragment is `v1.` and then the document: JSON, zlib, base64url. Parameters may follow after `&`. */
const LINK_VERSION = 1;
const CHUNK_BYTES = 1024;
/** Twice the longest block that gives no output until it ends. */
const SILENT_BYTES = 2 ** 17;

const tooLarge = (): InputError =>
  new InputError(`This link unpacks to more than ${LIMITS.linkBytes / 2 ** 20} MB.`);

function toBase64Url(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replace(/\+/g, '-')
    .replace(/\//g, '_')
    .replace(/=+$/, '');
}

function fromBase64Url(text: string): Uint8Array {
  const whole = text.length % 4 === 1 ? text.slice(0, -1) : text;
  return strToU8(atob(whole.replaceAll('-', '+').replaceAll('_', '/')), true);
}

export function fragmentOf(document: object): string {
  return `v${LINK_VERSION}.${toBase64Url(zlibSync(new TextEncoder().encode(JSON.stringify(document)), { level: 9 }))}`;
}

export const linkTo = (document: object, base: string): string =>
  `${base.split('#')[0]}#${fragmentOf(document)}`;

function adler32(bytes: Uint8Array): number {
  let [a, b] = [1, 0];
  for (let at = 0; at < bytes.length; at++) b = (b + (a = (a + bytes[at]) % 65521)) % 65521;
  return b * 65536 + a;
}

/**
 * Feeds small pieces, so that a link that unpacks to a huge size is stopped early.
 * The stream marks its own end, so whatever a message has put after the link does no harm.
 */
function inflate(packed: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let [size, at, lastOutput] = [0, 0, 0];
  const stream = new Unzlib((piece) => {
    size += pieces[pieces.push(piece) - 1].length;
    if (piece.length > 0) lastOutput = at;
  });
  for (; at < Math.min(packed.length, lastOutput + SILENT_BYTES); at += CHUNK_BYTES) {
    stream.push(packed.subarray(at, at + CHUNK_BYTES));
    if (size > LIMITS.linkBytes) throw tooLarge();
  }
  const bytes = new Uint8Array(size);
  pieces.reduce((start, piece) => (bytes.set(piece, start), start + piece.length), 0);
  // fflate does not verify the checksum, and one changed character could change a number unseen.
  const [checksum, view] = [adler32(bytes), new DataView(packed.buffer)];
  for (let start = lastOutput; start + 4 <= Math.min(at, packed.length); start++)
    if (view.getUint32(start) === checksum) return bytes;
  throw new Error('The checksum is wrong.');
}

/** Undoes the percent-encoding that mail and chat programs add, however often. */
function withoutEscapes(text: string): string {
  for (let round = 0; round < 4; round++)
    text = text.replace(/%([0-7][0-9a-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return text;
}

const PAYLOAD = /(?:^|#)v(\d+)\.([\w-]*)/;

export const isLink = (text: string): boolean => PAYLOAD.test(withoutEscapes(text.trim()));

/** The document in a link or a fragment. It has yet to pass the gate. */
export function readLink(link: string): unknown {
  if (link.length > 1.5 * LIMITS.linkBytes) throw tooLarge();
  const [, version, payload] = PAYLOAD.exec(withoutEscapes(link).replace(/\s/g, '')) ?? [];
  if (!version) throw new InputError('This link holds no experiment.');
  if (Number(version) > LINK_VERSION)
    throw new InputError('This link comes from a newer Soliton Lab. Update or reload to open it.');
  try {
    return JSON.parse(new TextDecoder().decode(inflate(fromBase64Url(payload))));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('This link is damaged, most likely cut short. Ask for the whole link again.');
  }
}

import { Unzlib, zlibSync } from 'fflate';
import { InputError } from '../language/input-error';
import { LIMITS } from './limits';

/** A link's fragment is `v1.` and then the document: JSON, zlib, base64url. Parameters may follow after `&`. */
const LINK_VERSION = 1;
const CHUNK_BYTES = 1024;

function toBase64Url(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replace(/\+/g, '-')
    .replace(/\//g, '_')
    .replace(/=+$/, '');
}

const fromBase64Url = (text: string): Uint8Array =>
  Uint8Array.from(atob(text.replace(/-/g, '+').replace(/_/g, '/')), (char) => char.charCodeAt(0));

export function fragmentOf(document: object): string {
  return `v${LINK_VERSION}.${toBase64Url(zlibSync(new TextEncoder().encode(JSON.stringify(document)), { level: 9 }))}`;
}

export const linkTo = (document: object, base: string): string =>
  `${base.split('#')[0]}#${fragmentOf(document)}`;

function adler32(bytes: Uint8Array): number {
  let [a, b] = [1, 0];
  for (const byte of bytes) b = (b + (a = (a + byte) % 65521)) % 65521;
  return b * 65536 + a;
}

/** Feeds small pieces, so that a link that unpacks to a huge size is stopped early. */
function inflate(packed: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((piece) => (size += pieces[pieces.push(piece) - 1].length));
  for (let at = 0; at < packed.length; at += CHUNK_BYTES) {
    stream.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
    if (size > LIMITS.linkBytes)
      throw new InputError(`This link unpacks to more than ${LIMITS.linkBytes / 2 ** 20} MB.`);
  }
  const bytes = new Uint8Array(size);
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  // fflate does not verify the checksum, and one changed character could change a number unseen.
  if (adler32(bytes) !== new DataView(packed.buffer).getUint32(packed.length - 4))
    throw new Error('The checksum is wrong.');
  return bytes;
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
  const [, version, payload] = PAYLOAD.exec(withoutEscapes(link).replace(/\s/g, '')) ?? [];
  if (!version) throw new InputError('This link holds no experiment.');
  if (Number(version) > LINK_VERSION)
    throw new InputError('This link comes from a newer Soliton Lab. Update or reload to open it.');
  // Most punctuation after a link ends the match. These two are also digits of base64url.
  for (const text of [payload, payload.replace(/[-_]$/, ''), payload.replace(/[-_]{2}$/, '')]) {
    try {
      return JSON.parse(new TextDecoder().decode(inflate(fromBase64Url(text))));
    } catch (error) {
      if (error instanceof InputError) throw error;
    }
  }
  throw new InputError('This link is damaged, most likely cut short. Ask for the whole link again.');
}

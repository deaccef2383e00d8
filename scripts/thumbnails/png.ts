import { crc32, deflateSync } from 'node:zlib';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const [BIT_DEPTH, WITH_PALETTE] = [8, 3];
/** How a row is stored: as it is, or less the byte to the left, or less the byte above. */
const FILTERS = [0, 1, 2];

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Uint8Array): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

/** A picture from rows of indices into a palette of red, green and blue bytes. */
export function palettePng(rows: Uint8Array[], palette: number[]): Buffer {
  const packed = FILTERS.map((filter) => {
    const lines = rows.map((row, y) =>
      Uint8Array.of(
        filter,
        ...row.map((index, x) => index - ([0, row[x - 1], rows[y - 1]?.[x]][filter] ?? 0)),
      ),
    );
    return deflateSync(Buffer.concat(lines), { level: 9 });
  });
  const header = [
    uint32(rows[0].length),
    uint32(rows.length),
    Uint8Array.of(BIT_DEPTH, WITH_PALETTE, 0, 0, 0),
  ];
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', Buffer.concat(header)),
    chunk('PLTE', Uint8Array.from(palette)),
    chunk('IDAT', packed.toSorted((a, b) => a.length - b.length)[0]),
    chunk('IEND', new Uint8Array()),
  ]);
}

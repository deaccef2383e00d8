import { zipSync } from 'fflate';
import type { Values } from '../../math/values';
import type { RunInfo } from '../frame';
import { timeName, type Moment } from './csv';

const MAGIC = '\x93NUMPY\x01\x00';
const ALIGNMENT = 64;

/** NumPy's format 1.0, of float64 or complex128. The pieces follow one another, last axis fastest. */
function npy(shape: number[], pieces: Values[]): Uint8Array<ArrayBuffer> {
  const isComplex = pieces.some(({ im }) => im);
  const fields = `{'descr': '${isComplex ? '<c16' : '<f8'}', 'fortran_order': False, 'shape': (${shape.join(', ')},), }`;
  const lead = MAGIC.length + 2;
  let at = ALIGNMENT * Math.ceil((lead + fields.length + 1) / ALIGNMENT);
  const header = `${MAGIC}${String.fromCharCode(at - lead, 0)}${fields}`.padEnd(at - 1) + '\n';
  const bytes = new Uint8Array(at + (isComplex ? 16 : 8) * shape.reduce((product, size) => product * size));
  bytes.set(Array.from(header, (char) => char.charCodeAt(0)));
  const view = new DataView(bytes.buffer);
  for (const { re, im } of pieces) {
    for (let j = 0; j < re.length; j++, at += isComplex ? 16 : 8) {
      view.setFloat64(at, re[j], true);
      if (im) view.setFloat64(at + 8, im[j], true);
    }
  }
  return bytes;
}

/** One field through time, of shape (times, x) or (times, y, x). */
export function historyNpy(
  info: RunInfo,
  frames: Moment[],
  field = info.fields[0].name,
): Uint8Array<ArrayBuffer> {
  const shape = [frames.length, ...(info.y ? [info.y.length] : []), (frames[0].x ?? info.x).length];
  return npy(
    shape,
    frames.map(({ state }) => state[field]),
  );
}

/** An archive for `numpy.load` with the times, the nodes and every field. */
export function historyNpz(info: RunInfo, frames: Moment[]): Uint8Array<ArrayBuffer> {
  const times = Float64Array.from(frames, ({ t }) => t);
  const axes = { [timeName(info)]: times, x: frames[0].x ?? info.x, ...(info.y && { y: info.y }) };
  const files = [
    ...Object.entries(axes).map(([name, re]) => [`${name}.npy`, npy([re.length], [{ re }])]),
    ...Object.keys(frames[0].state).map((name) => [`${name}.npy`, historyNpy(info, frames, name)]),
  ];
  return zipSync(Object.fromEntries(files), { level: 0 });
}

import { meshOf } from '../../problem/grid';
import { evenPlaces, samplesSource } from '../../problem/samples';
import { importTable, type ImportedTable } from './import-table';

const [LINE_PLACES, PLANE_PLACES] = [1025, 129];

export interface TablePreview extends ImportedTable {
  x: Float64Array;
  /** The interpolated data at even places over the domain, x fastest. */
  curves: { label: string; values: Float64Array }[];
}

export function previewTable(experiment: unknown, content: Uint8Array | string): TablePreview {
  const imported = importTable(experiment, content);
  const { grid, initial } = imported.document;
  const [x, y] = [grid.x, grid.y].map(
    (range) => range && Float64Array.from(evenPlaces(range, grid.y ? PLANE_PLACES : LINE_PLACES)),
  );
  const curves = Object.entries(initial!.samples!).flatMap(([name, samples]) => {
    const { re, im } = samplesSource(name, samples)(meshOf(x!, y), 0)[name];
    if (!im) return { label: name, values: re };
    return [
      { label: `Re ${name}`, values: re },
      { label: `Im ${name}`, values: im },
    ];
  });
  return { ...imported, x: x!, curves };
}

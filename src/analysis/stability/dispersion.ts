import { componentsOf, type Component, type PdeModel } from '../../language/model';
import { cAbs, complex, cScale, type Complex } from '../../math/complex';
import { cDot, eigenvalues, shiftedBy } from '../../math/roots';
import { linearPart } from '../ill-posed';

/** A wave exp(i k x + rate t) of a linear model. */
export interface LinearWave {
  k: number;
  rate: Complex;
  groupSpeed: number;
  /** The largest rate of growth on any branch of these fields. */
  fastest: number;
  /** The amplitude of each component; the largest has the modulus 1. */
  shape: Complex[];
}

/** One root of the dispersion relation, for the fields that it moves. */
export interface WaveBranch {
  label: string;
  components: Component[];
  waves: LinearWave[];
}

/** The model as groups of fields that no linear term joins. */
function blocksOf(model: PdeModel): PdeModel[] {
  let blocks = model.fields.map((field) => [field]);
  for (const field of model.fields) {
    const joined = [field.name, ...field.couplings.map((term) => term.field)];
    const isJoined = (block: PdeModel['fields']): boolean => block.some(({ name }) => joined.includes(name));
    const first = blocks.findIndex(isJoined);
    blocks = blocks.flatMap((block, index) =>
      index === first ? [blocks.filter(isJoined).flat()] : isJoined(block) ? [] : [block],
    );
  }
  return blocks.map((fields) => ({ ...model, fields }));
}

/** The highest frequency first, and of equal frequencies the faster growth. Round-off is cleared away. */
function ratesAt(model: PdeModel, k: number): Complex[] {
  const rates = eigenvalues(linearPart(model, [k, 0]));
  const noise = 1e-13 * Math.max(...rates.map(cAbs));
  const cleared = (value: number): number => (Math.abs(value) <= noise ? 0 : value);
  return rates
    .map(({ re, im }) => complex(cleared(re), cleared(im)))
    .sort((a, b) => a.im - b.im || b.re - a.re);
}

function wavesAt(model: PdeModel, k: number): LinearWave[] {
  const nudge = 1e-5 * k;
  const [behind, rates, ahead] = [k - nudge, k, k + nudge].map((at) => ratesAt(model, at));
  const matrix = linearPart(model, [k, 0]);
  return rates.map((rate, index) => {
    // Each factor A - rate takes one of the other eigenvectors out of a vector that holds them all.
    let shape = rates.map((_, j) => complex(1, j / 3));
    for (const other of rates.toSpliced(index, 1)) {
      const image = shiftedBy(matrix, cScale(other, -1)).map((row) => cDot(row, shape));
      const size = Math.max(...image.map(cAbs));
      if (size > 0) shape = image.map((value) => cScale(value, 1 / size));
    }
    const fastest = Math.max(...rates.map(({ re }) => re));
    return { k, rate, shape, fastest, groupSpeed: (behind[index].im - ahead[index].im) / (2 * nudge) };
  });
}

const isMirrorOf = (a: LinearWave[], b: LinearWave[]): boolean =>
  a.every(({ rate }, j) => {
    const { re, im } = b[j].rate;
    return (
      Math.abs(rate.im + im) <= 1e-7 * cAbs(rate) && (im === 0 || Math.abs(rate.re - re) <= 1e-7 * cAbs(rate))
    );
  });

/**
 * The waves along x of a model without terms, at these positive wavenumbers, and for complex fields at their
 * negatives too. Of two branches that differ only in their direction, the one that goes right is kept.
 */
export function dispersionBranches(model: PdeModel, wavenumbers: readonly number[]): WaveBranch[] {
  return blocksOf(model).flatMap((block) => {
    const isComplex = block.fields.some((field) => field.complex);
    const signed = [...(isComplex ? wavenumbers.map((k) => -k).reverse() : []), ...wavenumbers];
    const byWavenumber = signed.map((k) => wavesAt(block, k));
    const components = componentsOf(block);
    const all = components.map((_, index) => byWavenumber.map((waves) => waves[index]));
    const kept = all.filter((waves, index) => !all.slice(0, index).some((other) => isMirrorOf(waves, other)));
    const names = block.fields.map(({ name }) => name).join(', ');
    return kept.map((waves, index) => ({
      label: kept.length > 1 ? `${names}, branch ${index + 1}` : names,
      components,
      waves,
    }));
  });
}

import type { Description } from '../../experiment/desk/describe';
import type { Experiment } from '../../experiment/schema';
import type { SettingValue } from '../../problem/document';
import type { Settings } from '../../problem/settings';
import { inWords, rangeAround } from '../controls/SettingsForm';

/** A number of the document that an embedded view can give a slider. */
export interface Adjustable {
  key: string;
  label: string;
  /** The label is a symbol of the equation. */
  isSymbol?: boolean;
  range: readonly [number, number];
  integer?: boolean;
  /** Undefined where the document leaves it to be chosen. */
  get(document: Experiment): number | undefined;
  set(document: Experiment, value: number): void;
}

type Values = Record<string, SettingValue>;

function numbersOf(
  document: Experiment,
  path: string,
  settings: Settings,
  labelOf?: (name: string) => string,
): Adjustable[] {
  const valuesIn = (root: Experiment): Values | undefined =>
    path.split('.').reduce<unknown>((part, name) => (part as Values)?.[name], root) as Values | undefined;
  return Object.entries(settings).flatMap(([name, setting]) => {
    const value = valuesIn(document)?.[name];
    if (setting.kind !== 'number' || typeof value !== 'number') return [];
    const [low, high] = setting.range ?? rangeAround(value, setting);
    return {
      key: `${path}.${name}`,
      label: labelOf?.(name) ?? name,
      isSymbol: !labelOf,
      range: [Math.min(low, value), Math.max(high, value)] as const,
      integer: setting.integer,
      get: (root) => valuesIn(root)?.[name] as number | undefined,
      set: (root, next) => void (valuesIn(root)![name] = next),
    } satisfies Adjustable;
  });
}

const timeStep = (dt: number): Adjustable => ({
  key: 'time.dt',
  label: 'time step',
  range: [Number((dt / 2).toPrecision(1)), Number((10 * dt).toPrecision(1))],
  get: ({ time }) => time?.dt,
  set({ time }, next) {
    time!.dt = next;
    delete time!.auto;
  },
});

/** `document` has every value written out. */
export function adjustablesOf(document: Experiment, { equation, scheme }: Description): Adjustable[] {
  const waves = document.initial?.waves ?? [];
  return [
    ...numbersOf(document, 'equation.params', equation.params),
    ...waves.flatMap((_, index) =>
      numbersOf(document, `initial.waves.${index}`, equation.waves ?? {}, (name) => {
        const word = name === 'at' ? 'place' : inWords(name);
        return waves.length > 1 ? `${word} ${index + 1}` : word;
      }),
    ),
    ...numbersOf(document, 'scheme.options', scheme.options, inWords),
    ...(document.time?.dt ? [timeStep(document.time.dt)] : []),
  ];
}

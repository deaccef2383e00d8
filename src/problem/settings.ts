import { formatNumber, InputError, suggestion } from '../language/input-error';
import type { SettingValue } from './document';

interface Described {
  /** One line that says what it does. */
  help?: string;
  /** Kept behind "More" in the page. */
  advanced?: boolean;
  /** The page shows it only while these other settings have one of the listed values. */
  when?: Record<string, readonly SettingValue[]>;
}

export interface NumberSetting extends Described {
  kind: 'number';
  default: number;
  /** What a slider covers. Typed values may lie outside it. */
  range?: readonly [number, number];
  min?: number;
  max?: number;
  /** An exclusive lower bound. */
  above?: number;
  integer?: boolean;
}

export interface ChoiceSetting<T extends string | number = string | number> extends Described {
  kind: 'choice';
  default: T;
  /** A `teaching` choice reproduces a misprint, and its `help` says what that does. */
  choices: readonly { value: T; help?: string; teaching?: boolean }[];
}

export interface FlagSetting extends Described {
  kind: 'flag';
  default: boolean;
}

export interface FormulaSetting extends Described {
  kind: 'formula';
  default: string;
  /** The names that it may use besides the numeric parameters. */
  variables: readonly string[];
  /** The empty text is allowed, and means "none". */
  optional?: boolean;
}

/** A parameter, an option or a key of a wave. It is plain data, from which the page builds its forms. */
export type Setting = NumberSetting | ChoiceSetting | FlagSetting | FormulaSetting;
export type Settings = Readonly<Record<string, Setting>>;
export type ValuesOf<S extends Settings> = { [Name in keyof S]: S[Name]['default'] };

type Rest<S extends Setting> = Omit<S, 'kind' | 'default' | 'choices' | 'variables'>;

export const number = (value: number, rest: Rest<NumberSetting> = {}): NumberSetting => ({
  kind: 'number',
  default: value,
  ...rest,
});

export const slider = (
  value: number,
  low: number,
  high: number,
  rest: Rest<NumberSetting> = {},
): NumberSetting => number(value, { range: [low, high], ...rest });

export const flag = (value: boolean, rest: Rest<FlagSetting> = {}): FlagSetting => ({
  kind: 'flag',
  default: value,
  ...rest,
});

export function choice<const T extends string | number>(
  value: NoInfer<T>,
  choices: ChoiceSetting<T>['choices'],
  rest: Rest<ChoiceSetting> = {},
): ChoiceSetting<T> {
  return { kind: 'choice', default: value, choices, ...rest };
}

export function formula(
  value: string,
  variables: readonly string[],
  rest: Rest<FormulaSetting> = {},
): FormulaSetting {
  return { kind: 'formula', default: value, variables, ...rest };
}

function objection(setting: Setting, value: SettingValue): string | undefined {
  if (setting.kind === 'flag') return typeof value === 'boolean' ? undefined : 'true or false';
  if (setting.kind === 'formula') return typeof value === 'boolean' ? 'a formula' : undefined;
  if (setting.kind === 'choice') {
    const values = setting.choices.map((entry) => entry.value);
    return values.some((valid) => valid === value) ? undefined : `one of ${values.join(', ')}`;
  }
  const { min = -Infinity, max = Infinity, above = -Infinity, integer } = setting;
  if (typeof value !== 'number') return 'a number';
  if (integer && !Number.isInteger(value)) return 'a whole number';
  if (value <= above) return `greater than ${formatNumber(above)}`;
  if (value < min) return `at least ${formatNumber(min)}`;
  return value > max ? `at most ${formatNumber(max, 8)}` : undefined;
}

/** The given values with the defaults filled in, or an error that names the key. */
export function resolveSettings<S extends Settings>(
  settings: S,
  given: Readonly<Record<string, SettingValue>> | undefined,
  key: string,
): ValuesOf<S> {
  const names = Object.keys(settings);
  const values: Record<string, SettingValue> = Object.fromEntries(
    names.map((name) => [name, settings[name].default]),
  );
  for (const [name, value] of Object.entries(given ?? {})) {
    const place = { key: `${key}.${name}` };
    if (!names.includes(name))
      throw new InputError(`There is no "${name}" here.${suggestion(name, names)}`, place);
    const wanted = objection(settings[name], value);
    if (wanted) throw new InputError(`This must be ${wanted}, not ${JSON.stringify(value)}.`, place);
    values[name] = settings[name].kind === 'formula' ? String(value) : value;
  }
  return values as ValuesOf<S>;
}

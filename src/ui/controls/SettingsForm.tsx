import type { ReactNode } from 'react';
import { nameToTex } from '../../language/tex';
import type { SettingValue } from '../../problem/document';
import type { NumberSetting, Setting, Settings } from '../../problem/settings';
import { Checkbox, Menu } from './Choices';
import { FormulaField } from './FormulaField';
import { NumberField } from './NumberField';
import { Hint, Row } from './Row';
import { More } from './Section';
import { Slider } from './Slider';
import { Tex } from './Tex';

interface Props {
  settings: Settings;
  /** An absent value is the setting's default. */
  values: Readonly<Record<string, SettingValue>> | undefined;
  /** Where the values stand in the document, such as `equation.params`. */
  path: string;
  onChange(name: string, value: SettingValue): void;
  /** The names are symbols of an equation, and are typeset. Every number then has a slider. */
  areSymbols?: boolean;
  /** Tells this form's controls from those of another with the same names. */
  labelPrefix?: string;
}

/** `maxIterations` reads as "max iterations". */
export const inWords = (name: string): string =>
  name.replace(/(?<=[a-z]{2})[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);

/** For a number that brings no range: wide enough for its value, and the same for the values within it. */
export function rangeAround(
  value: number,
  { min = -Infinity, above = -Infinity }: NumberSetting,
): [number, number] {
  const size = 10 ** Math.max(1, Math.ceil(Math.log10(Math.abs(value))));
  return [Math.max(-size, min, above), size];
}

function SettingRow({ name, setting, form }: { name: string; setting: Setting; form: Props }): ReactNode {
  const { values = {}, path, areSymbols, labelPrefix = '' } = form;
  const value = Object.hasOwn(values, name) ? values[name] : setting.default;
  const label = labelPrefix + (areSymbols ? name : inWords(name));
  const shownName = areSymbols ? (
    <span className="text-base text-ink">
      <Tex tex={nameToTex(name)} />
    </span>
  ) : (
    inWords(name)
  );
  const field = {
    label,
    faultKey: `${path}.${name}`,
    onChange: (next: SettingValue) => form.onChange(name, next),
  };

  if (setting.kind === 'flag') return <Checkbox {...field} checked={value === true} help={setting.help} />;
  if (setting.kind === 'choice') {
    const options = setting.choices.map((entry) => ({
      value: entry.value,
      label: `${entry.value}${entry.teaching ? ' (for teaching)' : ''}`,
    }));
    const help = setting.choices.find((entry) => entry.value === value)?.help;
    return (
      <>
        <Row name={shownName} help={setting.help}>
          <Menu<SettingValue> {...field} value={value} options={options} />
        </Row>
        {help && <Hint>{help}</Hint>}
      </>
    );
  }
  if (setting.kind === 'formula' || typeof value !== 'number') {
    return (
      <>
        <Row name={shownName}>
          <FormulaField {...field} value={String(value)} placeholder="none" />
        </Row>
        {setting.help && <Hint>{setting.help}</Hint>}
      </>
    );
  }
  const range = setting.range ?? (areSymbols ? rangeAround(value, setting) : undefined);
  return (
    <Row name={shownName} help={setting.help} columns="minmax(0, 1fr) 5rem">
      {range ? (
        <Slider {...field} label={`${label} slider`} value={value} range={range} integer={setting.integer} />
      ) : (
        <span />
      )}
      <NumberField {...field} value={value} />
    </Row>
  );
}

/** The form for any parameters or options, built from their descriptions. */
export function SettingsForm(form: Props): ReactNode {
  const { settings, values } = form;
  const applies = ({ when = {} }: Setting): boolean =>
    Object.entries(when).every(([other, valid]) =>
      valid.includes(values?.[other] ?? settings[other]?.default),
    );
  const rows = (areAdvanced: boolean): ReactNode[] =>
    Object.entries(settings)
      .filter(([, setting]) => applies(setting) && !!setting.advanced === areAdvanced)
      .map(([name, setting]) => <SettingRow key={name} name={name} setting={setting} form={form} />);
  const advanced = rows(true);
  return (
    <div className="flex flex-col gap-1.5 empty:hidden">
      {rows(false)}
      {advanced.length > 0 && <More title="More">{advanced}</More>}
    </div>
  );
}

import { Command } from 'commander';
import { documentOf } from '../library/presets/preset';
import { printJson, table } from './print';

export const presetsCommand = new Command('presets')
  .description('list the presets of the gallery, whose ids the other commands take in place of a file')
  .option('--json', 'print the id, title and experiment of each')
  .action(async ({ json }: { json?: boolean }) => {
    const { PRESETS, THEMES } = await import('../library/presets');
    if (json)
      return printJson(
        PRESETS.map((preset) => ({ id: preset.id, title: preset.title, experiment: documentOf(preset) })),
      );
    const rows = THEMES.flatMap(({ name, presets }) => [
      [],
      [name],
      ...presets.map(({ id, title }) => [`  ${id}`, title]),
    ]);
    console.log(table(rows.slice(1)));
  });

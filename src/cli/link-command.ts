import { Command } from 'commander';
import { checkExperiment } from '../experiment/gate';
import { linkTo } from '../experiment/link';
import { Run } from '../experiment/run';
import { readSource, SOURCE_HELP } from './read-source';
import { DEFAULT_PORT } from './serve-command';

export const linkCommand = new Command('link')
  .description('print the link to an experiment')
  .argument('<file>', SOURCE_HELP)
  .option('--base <url>', 'where the page is served', `http://127.0.0.1:${DEFAULT_PORT}/`)
  .action(async (file: string, { base }: { base: string }) => {
    const { document } = checkExperiment(await readSource(file));
    const needsStep = document.time && document.time.dt === undefined;
    console.log(
      linkTo(needsStep ? (await Run.start(document, { analyses: [] })).info.document : document, base),
    );
  });

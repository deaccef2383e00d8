import { expect, test } from 'vitest';
import { PRESETS } from '.';
import { variantOf } from '../../experiment/lab/variants';
import { runToEnd } from '../../experiment/result';
import { documentOf } from './preset';

test.each(PRESETS)('$id ends as it is meant to', async (preset) => {
  for (const entrant of preset.compare?.entrants ?? [{}]) {
    const { frame } = await runToEnd(variantOf(documentOf(preset), entrant));
    expect(frame.status).toBe(preset.status ?? 'done');
  }
});

import AxeBuilder from '@axe-core/playwright';
import { expect } from './lab';

const LEAST_IMPACT = process.env.STRICT
  ? ['minor', 'moderate', 'serious', 'critical']
  : ['serious', 'critical'];

/** Runs axe on the page as it stands. A theme changes colours alone, so the dark one gets the rules on colour. */
export async function expectAccessible(page, name = '', part = 'html') {
  await expect(page.getByText('Loading…')).toHaveCount(0);
  for (const theme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme: theme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
    await page.evaluate(() =>
      document
        .getAnimations()
        .forEach((animation) => animation instanceof CSSTransition && animation.finish()),
    );
    const axe = new AxeBuilder({ page })
      .include(part)
      .setLegacyMode()
      .options({ resultTypes: ['violations'] });
    const { violations } = await (
      theme === 'dark' ? axe.withTags('cat.color').disableRules('color-contrast-enhanced') : axe
    ).analyze();
    const serious = violations
      .filter(({ impact }) => LEAST_IMPACT.includes(impact))
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
    expect.soft(serious, `${name} in the ${theme} theme`).toEqual([]);
  }
  await page.emulateMedia({ colorScheme: 'light' });
}

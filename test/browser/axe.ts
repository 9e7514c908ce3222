import AxeBuilder from '@axe-core/playwright';

const WCAG = { type: 'tag', values: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] };
const COLOURS = { type: 'rule', values: ['color-contrast', 'link-in-text-block'] };

/** What axe finds against WCAG 2.2 AA in the page as it stands. The hidden sandbox frames have no content. */
export async function violationsIn(page, within = 'html', runOnly = WCAG) {
  const { violations } = await new AxeBuilder({ page })
    .include(within)
    .options({ iframes: false, resultTypes: ['violations'], runOnly })
    .setLegacyMode()
    .exclude('iframe')
    .analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 2).map(({ html, any }) => `${page.url()} ${id}: ${html.slice(0, 120)} ${any[0]?.message ?? ''}`),
  );
}

/** Only colours differ between the themes, so the dark one needs only those rules. */
export async function violationsInBothThemes(page, within = 'html') {
  await page.emulateMedia({ colorScheme: 'light' });
  const light = await violationsIn(page, within);
  await page.emulateMedia({ colorScheme: 'dark' });
  return [...light, ...(await violationsIn(page, within, COLOURS))];
}

import AxeBuilder from '@axe-core/playwright';

/** What axe finds against WCAG 2.2 AA in the page as it stands. The hidden sandbox frames have no content. */
export async function violationsIn(page) {
  const { violations } = await new AxeBuilder({ page })
    .options({ iframes: false, resultTypes: ['violations'] })
    .setLegacyMode()
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .exclude('iframe')
    .analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 2).map(({ html, any }) => `${page.url()} ${id}: ${html.slice(0, 120)} ${any[0]?.message ?? ''}`),
  );
}

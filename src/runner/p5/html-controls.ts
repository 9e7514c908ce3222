/** A slider, a box, a menu or a button in a sketch's own page. */
export interface HtmlControl {
  html: string;
  tag: string;
  attributes: Record<string, string | undefined>;
  inner: string;
}

const CONTROL = /<input\b([^>]*)>|<(button|select)\b([^>]*)>([\s\S]*?)<\/\2\s*>/gi;

export function attributesIn(text: string): HtmlControl['attributes'] {
  const pairs = text.matchAll(/([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?/g);
  return Object.fromEntries(
    [...pairs].map(([, name = '', ...values]) => [name.toLowerCase(), values.find((one) => one !== undefined) ?? '']),
  );
}

export function controlsIn(html: string): HtmlControl[] {
  return [...html.matchAll(CONTROL)].map(([whole, ofInput, tag = 'input', ofOther, inner = '']) => ({
    html: whole,
    tag: tag.toLowerCase(),
    attributes: attributesIn(ofInput ?? ofOther ?? ''),
    inner,
  }));
}

import { sentenceParts, type Values } from '../../i18n/template.ts';
import type { Documentation, Span } from './language-tools.ts';

export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function paragraph(template: string, values?: Values): HTMLElement {
  const parts = sentenceParts(template, values).map(({ text, isCode }) => (isCode ? element('code', '', text) : text));
  return element('p', '', ...parts);
}

export function documentationCard({ signature, text }: Documentation, active: Span = { from: 0, to: 0 }): HTMLElement {
  const { from, to } = active;
  const heading = element(
    'pre',
    'signature',
    signature.slice(0, from),
    element('b', '', signature.slice(from, to)),
    signature.slice(to),
  );
  heading.translate = false;
  return element('div', 'editor-card', heading, ...(text ? [paragraph(text)] : []));
}

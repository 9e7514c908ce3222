import { effect } from '@preact/signals';
import { browserText } from '#text/browser.ts';
import { notice } from '../browser/notice.ts';
import { openOwnTab } from './own-tab.ts';

const BRIEF_MS = 6000;

function close(): void {
  notice.value = undefined;
}

function button({ label, act }: { label: string; act?: () => void }): HTMLElement {
  const onclick = (): void => {
    close();
    act?.();
  };
  return Object.assign(document.createElement('button'), { className: 'link-button', textContent: label, onclick });
}

function paragraph(textContent: string): HTMLElement {
  return Object.assign(document.createElement('p'), { textContent });
}

function boxWith(value: string): HTMLElement {
  const box = Object.assign(document.createElement('textarea'), {
    value,
    readOnly: true,
    ariaLabel: browserText.workAsText,
  });
  box.onfocus = () => box.select();
  return box;
}

export function showNoticesIn(host: HTMLElement): void {
  addEventListener('keydown', ({ key }) => key === 'Escape' && close());
  effect(() => {
    if (!notice.value) return host.replaceChildren();
    const { text, isBrief, offersOwnTab, carry, action } = notice.value;
    const ownTab = offersOwnTab ? { label: browserText.ownTab, act: openOwnTab } : undefined;
    const buttons = [ownTab, action, { label: browserText.close }].flatMap((one) => (one ? button(one) : []));
    host.replaceChildren(paragraph(text), ...(carry ? [boxWith(carry.text), paragraph(carry.to)] : []), ...buttons);
    const timer = isBrief ? setTimeout(() => host.matches(':hover, :focus-within') || close(), BRIEF_MS) : undefined;
    return () => clearTimeout(timer);
  });
}

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { copyText } from '../../browser/clipboard.ts';
import { shareText } from '../../i18n/hand-in.ts';
import { routeTo } from '../../routing/routes.ts';
import { IconButton } from '../../stage/icon.tsx';
import { QrCode } from '../../stage/qr-code.tsx';
import { LinkError } from '../../work/link.ts';
import { fragmentFor, type SharedWork } from '../../work/shared-work.ts';

function linkFor(shared: SharedWork): { link?: string; trouble?: string } {
  try {
    return { link: new URL(routeTo('shared/') + fragmentFor(shared), location.href).href };
  } catch (error) {
    if (error instanceof LinkError) return { trouble: error.message };
    throw error;
  }
}

export function ShareDialog({ shared, onClose }: { shared: SharedWork; onClose(): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const { link, trouble } = linkFor(shared);
  return (
    <dialog class="dialog" ref={dialog} aria-label={shareText.title} onClose={onClose}>
      <header>
        <h2>{shareText.title}</h2>
        <IconButton icon="cross" label={shareText.close} onClick={() => dialog.current?.close()} />
      </header>
      <p>{trouble ?? shareText.help}</p>
      {link && <LinkBox link={link} />}
    </dialog>
  );
}

/** A link to copy, and its QR code. */
function LinkBox({ link }: { link: string }): JSX.Element {
  const box = useRef<HTMLInputElement>(null);
  const news = useSignal('');
  const copy = async (): Promise<void> => {
    box.current?.select();
    news.value = (await copyText(link)) ? shareText.copied : shareText.copyYourself;
  };
  return (
    <div class="link-box">
      <input
        type="text"
        ref={box}
        readOnly
        value={link}
        aria-label={shareText.link}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <button type="button" class="button is-small is-primary" onClick={() => void copy()}>
        {shareText.copy}
      </button>
      <p role="status">{news.value}</p>
      <QrCode text={link} />
    </div>
  );
}

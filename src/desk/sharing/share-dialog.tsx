import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { shareText } from '#text/hand-in.ts';
import { copyText } from '../../browser/clipboard.ts';
import { routeTo } from '../../routing/routes.ts';
import { Dialog } from '../../stage/dialog.tsx';
import { QrCode } from '../../stage/qr-code.tsx';
import { LinkError } from '../../work/link.ts';
import { fragmentFor, losesPictures, type SharedWork } from '../../work/shared-work.ts';

interface Props {
  title: string;
  help: string;
  /** Said in place of the usual words when no link can hold it. */
  tooLarge?: string;
  /** An address on this site. Throws a `LinkError`. */
  path(): string;
  onClose(): void;
}

function linkFor({ path, tooLarge }: Props): { link?: string; trouble?: string } {
  try {
    return { link: new URL(routeTo(path()), location.href).href };
  } catch (error) {
    if (error instanceof LinkError) return { trouble: tooLarge ?? error.message };
    throw error;
  }
}

export function LinkDialog(props: Props): JSX.Element {
  const { link, trouble } = linkFor(props);
  return (
    <Dialog title={props.title} onClose={props.onClose}>
      <p>{trouble ?? props.help}</p>
      {link && <LinkBox link={link} />}
    </Dialog>
  );
}

export function ShareDialog({ shared, onClose }: { shared: SharedWork; onClose(): void }): JSX.Element {
  return (
    <LinkDialog
      title={shareText.title}
      help={losesPictures(shared) ? `${shareText.help} ${shareText.withoutPictures}` : shareText.help}
      path={() => `shared/${fragmentFor(shared)}`}
      onClose={onClose}
    />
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

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { labText } from '#text/lab.ts';
import { copyText } from '../../browser/clipboard.ts';
import { download } from '../../browser/download.ts';
import { fill } from '../../i18n/template.ts';
import { withFish } from '../../settings/build.ts';
import type { Settings } from '../../settings/format.ts';
import { writeSettings } from '../../settings/write.ts';
import { QrCode } from '../../stage/qr-code.tsx';
import { LinkError } from '../../work/link.ts';
import { work } from '../../work/work.ts';
import type { Lab } from '../lab.ts';
import { rowsOf } from '../model/moment.ts';
import { openDefault, openFile, openText } from '../opening.ts';
import { defaultSlot, fragmentFor } from '../stored.ts';

const text = labText.file;

function SmallButton({ children, ...button }: { children: string; onClick(): void; disabled?: boolean }): JSX.Element {
  return (
    <button type="button" class="button is-small" {...button}>
      {children}
    </button>
  );
}

function Saving({ lab }: { lab: Lab }): JSX.Element {
  const box = useRef<HTMLInputElement>(null);
  const link = useSignal<{ of: Settings; address: string } | undefined>(undefined);
  const isCopied = useSignal(false);
  const save = (name: string, settings: Settings): void => download(name, 'application/json', writeSettings(settings));
  const saveMoment = (): void => {
    const moment = lab.playback.frame.value;
    save(fill(text.momentName, { step: moment.step }), withFish(moment.settings, rowsOf(moment)));
  };
  const share = async (): Promise<void> => {
    try {
      const address = location.origin + location.pathname + fragmentFor(lab.settings.value);
      link.value = { of: lab.settings.value, address };
      isCopied.value = await copyText(address);
    } catch (error) {
      isCopied.value = false;
      if (error instanceof LinkError) lab.notice.value = { text: error.message, isRefusal: true };
    }
  };
  useEffect(() => box.current?.select(), [link.value]);
  const address = link.value?.of === lab.settings.value ? link.value.address : undefined;
  return (
    <section class="lab-fields">
      <h2>{text.saveTitle}</h2>
      <div class="lab-row">
        <SmallButton onClick={() => save(text.fileName, lab.settings.value)}>{text.save}</SmallButton>
        <SmallButton onClick={saveMoment}>{text.saveMoment}</SmallButton>
      </div>
      <small>{text.saveHelp}</small>
      <div class="lab-row">
        <SmallButton onClick={share}>{text.makeLink}</SmallButton>
        {address && <input type="text" class="is-wide" ref={box} readOnly aria-label={text.link} value={address} />}
      </div>
      <small aria-live="polite">{!address ? text.linkHelp : isCopied.value ? text.copied : text.copyByHand}</small>
      {address && <QrCode text={address} />}
    </section>
  );
}

function Opening({ lab }: { lab: Lab }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const pick = async ({ currentTarget }: { currentTarget: HTMLInputElement }): Promise<void> => {
    const [file] = currentTarget.files ?? [];
    if (file) await openFile(lab, file);
    // So that the same file can be chosen again, once it has been mended.
    currentTarget.value = '';
  };
  return (
    <section class="lab-fields">
      <h2>{text.openTitle}</h2>
      <div class="lab-row">
        <SmallButton onClick={() => picker.current?.click()}>{text.choose}</SmallButton>
        <small>{text.openHelp}</small>
        <input type="file" ref={picker} hidden onChange={pick} />
      </div>
      <textarea
        rows={2}
        spellcheck={false}
        aria-label={text.paste}
        placeholder={text.paste}
        value={lab.pasted.value}
        onInput={({ currentTarget }) => {
          lab.pasted.value = currentTarget.value;
        }}
      />
      {lab.pasted.value !== '' && (
        <div class="lab-row">
          <SmallButton onClick={() => openText(lab, lab.pasted.value)}>{text.openPasted}</SmallButton>
        </div>
      )}
    </section>
  );
}

function Default({ lab }: { lab: Lab }): JSX.Element {
  const saved = work.get(defaultSlot) ?? null;
  const keep = (value: string | null, notice: string): void => {
    work.set(defaultSlot, value);
    lab.notice.value = { text: notice, action: { label: labText.undo, run: () => work.set(defaultSlot, saved) } };
  };
  return (
    <section class="lab-fields">
      <h2>{text.defaultTitle}</h2>
      <div class="lab-row">
        <SmallButton onClick={() => keep(writeSettings(lab.settings.value), text.madeDefault)}>
          {text.makeDefault}
        </SmallButton>
        {saved !== null && (
          <>
            <SmallButton onClick={() => openDefault(lab)}>{text.openDefault}</SmallButton>
            <button type="button" class="link-button" onClick={() => keep(null, text.forgotDefault)}>
              {text.forgetDefault}
            </button>
          </>
        )}
      </div>
      <small>{text.defaultHelp}</small>
    </section>
  );
}

export function FilePanel({ lab, schema }: { lab: Lab; schema: string }): JSX.Element {
  return (
    <>
      <Saving lab={lab} />
      <Opening lab={lab} />
      <Default lab={lab} />
      <p class="lab-panel-end">
        <a href={schema}>{text.schema}</a>
      </p>
    </>
  );
}

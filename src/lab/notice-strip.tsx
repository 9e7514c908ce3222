import type { JSX } from 'preact';
import { labText } from '#text/lab.ts';
import { IconButton } from '../stage/icon.tsx';
import type { Lab } from './lab.ts';

/** The line above the tank: what just happened, or else what to watch for. */
export function NoticeStrip({ lab, bigSchool }: { lab: Lab; bigSchool: string }): JSX.Element {
  const notice = lab.notice.value;
  const { action, details = [] } = notice ?? {};
  const dismiss = (): void => {
    lab.notice.value = undefined;
  };
  const act = (): void => {
    dismiss();
    action?.run();
  };
  const tone = notice?.isRefusal ? 'is-refusal' : details.length > 0 ? 'is-warning' : '';
  return (
    <div class={`lab-notice ${tone}${notice ? ' is-news' : ''}`}>
      <div role="status" tabIndex={details.length > 0 ? 0 : undefined}>
        <p>
          {notice?.text ?? lab.preset.value?.watch ?? labText.ownSettings}{' '}
          {notice?.offersBigSchool && <a href={bigSchool}>{labText.bigSchool}</a>}
        </p>
        {details.map((detail) => (
          <p class="lab-detail">{detail}</p>
        ))}
      </div>
      {action && (
        <button type="button" class="link-button" onClick={act}>
          {action.label}
        </button>
      )}
      {notice && <IconButton icon="cross" label={labText.dismiss} onClick={dismiss} />}
    </div>
  );
}

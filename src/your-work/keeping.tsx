import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { workText } from '#text/hand-in.ts';
import { siteText } from '#text/site.ts';
import { isStorageLasting } from '../browser/lasting-storage.ts';
import { fill, formatTime } from '../i18n/template.ts';
import { unfiledWork } from '../work/filing.ts';
import { filedSlot } from '../work/slots.ts';
import { work } from '../work/work.ts';

/** When a file was last saved, what has changed since, and whether the browser will keep it. */
export function Keeping({ isLoaded }: { isLoaded: boolean }): JSX.Element {
  const isLasting = useSignal(false);
  useEffect(() => {
    void isStorageLasting().then((answer) => {
      isLasting.value = answer;
    });
  }, []);
  const filed = isLoaded ? work.get(filedSlot) : undefined;
  const count = isLoaded ? unfiledWork(work, Date.now()).count : 0;
  return (
    <>
      <p role="status">
        <strong>{filed ? fill(siteText.lastFiled, { time: formatTime(filed.at) }) : siteText.neverFiled}</strong>{' '}
        {(filed || count > 0) && fill(workText.unfiled[Math.min(count, 2)] ?? '', { count })}
      </p>
      <p class="work-aside">{isLasting.value ? workText.lasting : workText.notLasting}</p>
    </>
  );
}

import { type ReadonlySignal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { download } from '../../browser/download.ts';
import { projectText } from '../../i18n/project.ts';
import { fill } from '../../i18n/template.ts';
import { compile } from '../../runner/compile/compile.ts';
import type { SourceFiles } from '../../runner/program.ts';
import { pictureOf } from '../../stage/picture.ts';

/** The ways to take My aquarium out of the site. */
export function TakeAway({ sources }: { sources: ReadonlySignal<SourceFiles> }): JSX.Element {
  const trouble = useSignal('');
  const savePicture = async ({ currentTarget }: JSX.TargetedMouseEvent<HTMLElement>): Promise<void> => {
    const canvas = currentTarget.closest('.desk')?.querySelector('canvas');
    const picture = canvas && (await pictureOf(canvas));
    trouble.value = picture ? '' : projectText.noPicture;
    if (picture) download(projectText.pictureFile, picture.type, picture);
  };
  const saveFolder = async (): Promise<void> => {
    const place = compile(sources.value).fault?.place;
    trouble.value = place ? fill(projectText.mendFirst, { ...place }) : '';
    if (place) return;
    try {
      const { zipFolder } = await import('./folder.ts');
      download(`${projectText.folder}.zip`, 'application/zip', await zipFolder(sources.value));
    } catch {
      trouble.value = projectText.cannotDownload;
    }
  };
  return (
    <>
      <span class="actions-note" role="status">
        {trouble.value}
      </span>
      <button type="button" class="link-button" onClick={(event) => void savePicture(event)}>
        {projectText.savePicture}
      </button>
      <button type="button" class="link-button" onClick={() => void saveFolder()}>
        {projectText.download}
      </button>
    </>
  );
}

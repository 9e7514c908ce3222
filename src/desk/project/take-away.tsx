import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { projectText } from '#text/project.ts';
import { download } from '../../browser/download.ts';
import { fill } from '../../i18n/template.ts';
import { compile } from '../../runner/compile/compile.ts';
import { pictureOf } from '../../stage/picture.ts';
import type { Desk } from '../desk.ts';
import { FileButton } from './file-button.tsx';

/** The ways to take My aquarium out of the site, and a project in. */
export function TakeAway({ desk }: { desk: Desk }): JSX.Element {
  const { sources } = desk.files;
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
      download(`${projectText.folder}.zip`, 'application/zip', await zipFolder(sources.value, desk.album));
    } catch {
      trouble.value = projectText.cannotDownload;
    }
  };
  const open = async (files: File[]): Promise<void> => {
    const opener = await import('./open-project.ts').catch(() => undefined);
    trouble.value = opener ? await opener.openProject(desk, files) : projectText.cannotDownload;
  };
  return (
    <>
      <span class="actions-note" role="status">
        {trouble.value}
      </span>
      <button type="button" class="link-button" onClick={(event) => void savePicture(event)}>
        {projectText.savePicture}
      </button>
      {!desk.exercise && (
        <FileButton
          label={projectText.open}
          title={projectText.openHelp}
          accept=".zip,.js,.html,.pde,image/*"
          kind="link-button"
          onPick={(files) => void open(files)}
        />
      )}
      <button type="button" class="link-button" onClick={() => void saveFolder()}>
        {projectText.download}
      </button>
    </>
  );
}

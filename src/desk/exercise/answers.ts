import type { Diagram } from '../../runner/diagram.ts';
import type { SourceFiles } from '../../runner/program.ts';
import type { SliderSettings } from '../../runner/protocol.ts';
import { savedProject } from '../../work/project.ts';
import { savedSliders } from '../../work/saved-sliders.ts';
import type { SavedWork } from '../../work/saved-work.ts';
import { checkedSlot, diagramSlot, lineOrderSlot } from '../../work/slots.ts';
import type { AnyExerciseData, CodeExerciseData } from '../exercise-data.ts';
import { fileNow } from '../files/exercise-files.ts';
import { savedOrder } from './saved-order.ts';

/** What someone has made of an exercise. */
export interface Answer {
  files?: SourceFiles;
  /** The files that were written for this exercise, as opposed to given or borrowed. */
  ownFiles?: string[];
  sliders?: SliderSettings;
  order?: string[];
  diagram?: Diagram;
  /** `maybe`: the work is shared with other exercises, so it may have been done for one of those. */
  isTouched: boolean | 'maybe';
}

function codeAnswer(data: CodeExerciseData, work: SavedWork): Answer {
  const sliders = savedSliders(data.owner, work).read();
  const wasChecked = work.get(checkedSlot(data.id)) !== undefined;
  if (data.courseVersions) {
    const files = savedProject(work);
    return {
      files,
      sliders,
      ownFiles: Object.keys(files),
      isTouched: Object.keys(files).length > 0 && (wasChecked || 'maybe'),
    };
  }
  const list = data.files.map((start) => fileNow(data.owner, start, work));
  const own = list.filter(
    ({ text, starter, isBorrowedOwn }, index) => text !== starter && (!isBorrowedOwn || index === 0),
  );
  const isCertain = wasChecked || own.some(({ isBorrowedOwn }) => !isBorrowedOwn);
  return {
    files: Object.fromEntries(list.map(({ name, text }) => [name, text])),
    sliders,
    ownFiles: own.map(({ name }) => name),
    isTouched: data.onlySliders ? Object.keys(sliders).length > 0 : own.length > 0 && (isCertain || 'maybe'),
  };
}

export function answerIn(work: SavedWork, data: AnyExerciseData): Answer {
  if ('files' in data) return codeAnswer(data, work);
  if ('lines' in data)
    return { order: savedOrder(data, work), isTouched: work.get(lineOrderSlot(data.id)) !== undefined };
  const diagram = work.get(diagramSlot(data.id));
  return { diagram: diagram ?? data.start, isTouched: diagram !== undefined };
}

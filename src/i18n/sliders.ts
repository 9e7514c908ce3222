import { sliderLabels } from '#text/sliders.ts';
import { inProse } from './numbers.ts';

/** One of the course's own labels is shown in the page's language, and any other as it was typed. */
export const labelOfSlider = (label: string): string =>
  (Object.hasOwn(sliderLabels, label) && sliderLabels[label]) || label;

export const describeSetting = ([label, value]: [string, number]): string =>
  `${labelOfSlider(label)}: ${inProse(value)}`;

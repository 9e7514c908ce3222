import Brief from './Brief.astro';
import ClassDiagram from './ClassDiagram.astro';
import Code from './Code.astro';
import CoreEnds from './CoreEnds.astro';
import Example from './Example.astro';
import Exercise from './Exercise.astro';
import Figure from './Figure.astro';
import Hint from './Hint.astro';
import Note from './Note.astro';
import Option from './Option.astro';
import Phase from './Phase.astro';
import Predict from './Predict.astro';
import PredictArrow from './PredictArrow.astro';
import Reveal from './Reveal.astro';
import Rubric from './Rubric.astro';
import Rule from './Rule.astro';
import Sketch from './Sketch.astro';
import Sort from './Sort.astro';
import TeacherNote from './TeacherNote.astro';

/** What a lesson's MDX may use, with no import. */
export const blocks = {
  Brief,
  ClassDiagram,
  Code,
  CoreEnds,
  Example,
  Exercise,
  Figure,
  Hint,
  Note,
  Option,
  Phase,
  Predict,
  PredictArrow,
  Reveal,
  Rubric,
  Rule,
  Sketch,
  Sort,
  TeacherNote,
};

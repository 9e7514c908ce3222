import { type Shape, shapesIn } from '../checks/drawing.ts';
import { findUndrawn, whyEmpty } from '../feedback/empty-tank.ts';
import { firstCalls } from '../runner/pen-calls.ts';
import type { Program } from '../runner/program.ts';
import type { Frame } from '../runner/protocol.ts';
import { advise } from '../runner/worker/output.ts';
import type { Run } from '../runner/worker/run.ts';

/** Things may start outside and swim in, or be made a little later. */
const STEPS_OF_PATIENCE = 60;
/** How many calls are read at first. One call may be a whole fish. */
const GLANCES = [1, 40];

/** Returns a function to give each frame to, which says why if the tank stays empty. It stops at the first shape seen. */
export function watchTank(run: Run, program: Program): (frame: Frame | undefined) => void {
  const undrawn = findUndrawn(run.scenes, program);
  let isSettled = undrawn !== undefined;
  if (undrawn) advise(undrawn);
  return (frame) => {
    if (isSettled || !frame) return;
    // Reading the whole of a school's drawing would take longer than the step did.
    isSettled = GLANCES.some((calls) =>
      shapesIn(firstCalls(frame.drawing, calls), frame.words).some((one) => isIn(frame, one)),
    );
    if (isSettled) return;
    const shapes = shapesIn(frame.drawing, frame.words);
    const isSeen = shapes.some((one) => isIn(frame, one));
    isSettled = isSeen || frame.step >= STEPS_OF_PATIENCE;
    if (isSettled && !isSeen) advise(whyEmpty(run.scenes, program, shapes[0]?.points[0]));
  };
}

function isIn({ width, height }: Frame, { points }: Shape): boolean {
  const overlaps = (axis: 'x' | 'y', size: number): boolean =>
    points.some((point) => point[axis] >= 0) && points.some((point) => point[axis] <= size);
  return overlaps('x', width) && overlaps('y', height);
}

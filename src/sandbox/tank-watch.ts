import { shapesIn } from '../checks/drawing.ts';
import { findUndrawn, whyEmpty } from '../feedback/empty-tank.ts';
import type { Program } from '../runner/program.ts';
import type { Frame } from '../runner/protocol.ts';
import { advise } from '../runner/worker/output.ts';
import type { Run } from '../runner/worker/run.ts';

/** Things may start outside and swim in, or be made a little later. */
const STEPS_OF_PATIENCE = 60;

/** Returns a function to give each frame to, which says why if the tank stays empty. It stops at the first shape seen. */
export function watchTank(run: Run, program: Program): (frame: Frame | undefined) => void {
  const undrawn = findUndrawn(run.scenes, program);
  let isSettled = undrawn !== undefined;
  if (undrawn) advise(undrawn);
  return (frame) => {
    if (isSettled || !frame) return;
    const shapes = shapesIn(frame.drawing, frame.words);
    const overlaps = (places: number[], size: number): boolean =>
      Math.max(...places) >= 0 && Math.min(...places) <= size;
    const isSeen = shapes.some(
      ({ points }) =>
        overlaps(
          points.map(({ x }) => x),
          frame.width,
        ) &&
        overlaps(
          points.map(({ y }) => y),
          frame.height,
        ),
    );
    isSettled = isSeen || frame.step >= STEPS_OF_PATIENCE;
    if (isSettled && !isSeen) advise(whyEmpty(run.scenes, program, shapes[0]?.points[0]));
  };
}

import { Vector } from 'schooling';
import { madeWhen, swimmersIn } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const [{ label, start } = { label: '', start: 0 }] = attempt.start().point(new Vector(400, 250)).step(2).sliders;
  const placeWith = (value: number): number | undefined =>
    swimmersIn(
      attempt
        .start({ sliders: { [label]: { value, start } } })
        .point(new Vector(400, 250))
        .step(20),
    )[0]?.position.x;
  return placeWith(0) !== placeWith(0.2);
});

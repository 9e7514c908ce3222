import { pointer, random, show, Vector } from 'schooling';
import { Fish } from './fish';
import { HunterFish } from './hunter-fish';

for (let i = 0; i < 8; i++) {
  const position = new Vector(random(100, 700), random(100, 400));
  show(new Fish(position, Vector.fromAngle(i, 2.5), 24, 'skyblue'));
}

const hunter = new HunterFish(new Vector(400, 250), new Vector(1.5, 1));
// It can only be drawn once it has a size and a colour.
if (hunter.size && hunter.colour) show(hunter);

let wasPressed = false;
show({
  update(): void {
    const isPressed = pointer()?.pressed ?? false;
    if (isPressed && !wasPressed && 'grow' in hunter) hunter.grow();
    wasPressed = isPressed;
  },
});

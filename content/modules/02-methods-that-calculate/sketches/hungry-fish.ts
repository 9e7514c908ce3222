import { Fish, type Pen, pointer, show, Vector } from 'schooling';

const fish = new Fish(new Vector(100, 200), new Vector(2, 0), 46);
let food = new Vector(600, 90);

show({
  width: 720,
  height: 280,
  update(): void {
    const toFood = food.minus(fish.position);
    const hand = pointer();
    if (hand) food = hand.position;
    else if (toFood.length() < 20)
      food = new Vector(
        60 + Math.random() * 600,
        40 + Math.random() * 200,
      );
    if (toFood.length() < 20) return;
    fish.velocity = toFood.withLength(2.5);
    fish.swim();
  },
  draw(p: Pen): void {
    const middle = fish.position.plus(food).times(0.5);
    p.stroke('#6f93a8');
    p.line(fish.position.x, fish.position.y, food.x, food.y);
    p.noStroke();
    p.text(
      Math.round(fish.position.distanceTo(food)),
      middle.x + 6,
      middle.y - 8,
    );
    p.fill('#f4d58d');
    p.circle(food.x, food.y, 10);
    fish.draw(p);
  },
});

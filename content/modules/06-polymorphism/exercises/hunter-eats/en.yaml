title: The hunter eats
task: |
  Override `update(aquarium: Aquarium): void` in your hunter. It must still do all that a fish does. After that, if the
  nearest prey is closer than 20, set that fish's `isEaten` to `true`, and let the hunter **grow a little**. Two hunters
  must not both grow from the same fish.
goal: The hunter catches one fish after another, and slowly gets bigger.
hints:
  - The first line is `super.update(aquarium);`. Without it, the hunter never moves.
  - You already have `nearestPrey`. Check that there is one, and then how far away it is.
  - A fish stays in the list until the step is over. So also check that its `isEaten` is not `true` already.
success: A food chain, in three small classes.
checks:
  swims: It still swims
  eats: It eats prey that it touches
  far: It does not eat from far away
  once: A fish is only eaten once
messages:
  frozen:
    says: The hunter no longer moves. Your `update` is used instead of the inherited one, unless it calls that too.
    edit: |
      - super.update(aquarium);
  no-bite: The hunter is right on top of a fish, and the fish is still there after the step.
  no-growth: The fish is eaten, but the hunter does not grow.
  too-much: The hunter grows by {growth} from one fish. Ten meals, and it would fill the tank.
  long-reach: The hunter eats a fish that is {distance} away. It should reach only those closer than 20.
  short-reach: The hunter does not eat a fish that is {distance} away. It should reach all that are closer than 20.
  grows-on-water: The hunter grows without eating anything.
  eaten-twice:
    says: Two hunters reach the same fish in one step, and both grow. What on that fish tells the second hunter that it is too late?
    edit: |
      - if (prey === undefined || prey.isEaten) return;
      + if (prey === undefined) return;

title: A list of fish
text: |
  `Fish[]` is the type for a list of fish, also called an array. `[]` is an empty list, and `push` puts something at its end.

  `for (const fish of school)` runs once for each item, with that item in `fish`.

  `school.length` is how many there are, and `school[0]` is the first. `console.log` writes under the tank.
change: |
  Before the loop, push a hunter too: `new HunterFish(start, new Vector(1, -1))`.
done: A list of `Fish` can hold any subclass, and the loop did not have to change.
edit: |
  = school.push(new Fish(start, new Vector(-2, 1), 40, 'plum'));
  + school.push(new HunterFish(start, new Vector(1, -1)));
miss: |
  = console.log('Fish in the list:', school.length);
  + school.push(new HunterFish(start, new Vector(1, -1)));

title: A slider
text: |
  `new Flock({ count: 60, … })` gets its values by name, between `{` and `}`.

  The last thing that `slider` gets is a function. It calls that function with the new value, each time the slider moves.

  `(value) => { … }` is a short way to write a function that has no name. This one has one parameter, `value`.
change: |
  Copy the three lines. Make a slider called `'Sight'`, from 0 to 200, that sets `herring.sight`.
done: Each slider needs its own label. Pull the new one down, and watch the school split up.
edit: |
  = const herring = new Flock({ count: 60, colour: 'gold' });
  + slider('Sight', 0, 200, 60, (value) => {
  +   herring.sight = value;
  + });
miss: |
  = const herring = new Flock({ count: 60, colour: 'gold' });
  + slider('Sight', 0, 200, 60, (value) => {
  +   herring.maxSpeed = value;
  + });

title: Keep the best so far
text: |
  To pick the largest fish, keep the best so far, and its size as the record. The record starts at `-Infinity`, which is below every number.

  `!` means “not”, so fish that are already eaten are skipped. In the same way, `!==` is the opposite of `===`.

  If no fish is found, `best` is still `undefined`. The type `Fish | undefined` says so, and `steer` must test for it.
change: |
  Make it follow the *smallest*. Start the record at `Infinity`, and change `>` to `<`.
done: The same pattern finds the nearest, if the record is a distance.
edit: |
  - let record = -Infinity;
  + let record = Infinity;

  - if (!other.isEaten && other.size > record) {
  + if (!other.isEaten && other.size < record) {
miss: |
  - let record = -Infinity;
  + let record = Infinity;

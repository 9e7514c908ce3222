title: A test that catches nothing
text: |
  `expectVector` gets a name, a vector, and the x and y that the vector should have. The tank shows a tick if they agree.

  This `Vector` has a bug: its `times` adds. But the test still passes, because 2 + 2 and 2 · 2 are both 4.
change: |
  Test (3, 1) times 2 instead. Remember to change the two expected numbers too.
done: The test fails, and that is good. It has caught the bug.
edit: |
  - const answer = new Vector(2, 2).times(2);
  - expectVector('times doubles', answer, 4, 4);
  + const answer = new Vector(3, 1).times(2);
  + expectVector('times doubles', answer, 6, 2);
miss: |
  - const answer = new Vector(2, 2).times(2);
  + const answer = new Vector(3, 1).times(2);

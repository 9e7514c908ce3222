title: Test the vector
task: |
  We have four broken copies of `Vector`, each with one bug. Write tests that catch all four, and that the right class
  passes. **Run** tries the right class, and **Check** tries the broken ones.

  Use `expectVector` and `expectNumber`, like the two tests that are there. Test what each method in `vector.ts` promises,
  also that it changes nothing, and think of the edge cases.
goal: A list of tests, all of which pass.
hints:
  - Write at least one test for each of `minus`, `normalized` and `limited`. Use numbers where x and y differ.
  - "`limited` has two cases, and `normalized` has an edge case. Each needs a test of its own."
  - One promise is easy to forget. After `a.plus(b)`, `a` must be what it was before. Keep `a` in a variable, add to it, and then test `a`.
success: All four caught. Your tests now say what a Vector must do, and they will say so again whenever someone changes it.
checks:
  right: The right class passes
  first: Bug 1 is caught
  second: Bug 2 is caught
  third: Bug 3 is caught
  fourth: Bug 4 is caught
messages:
  false-alarm:
    says: Your test “{name}” expects `{expected}`, but gets `{got}` from the right class. So it is the test that is wrong.
    edit: |
      - expectVector('minus', a.minus(new Vector(1, 1)), 2, 3);
      + expectVector('minus', a.minus(new Vector(1, 1)), -2, -3);
  no-tests: No test is run. They go inside `testVector`.
  misses-minus: A broken class passes your tests. Its `minus` is wrong, unless the two vectors are the same. Is there a test of `minus` with two different vectors, which expects numbers that you have calculated by hand?
  misses-zero: A broken class passes your tests. Its `normalized` is right for every vector that has a direction. Which vector has none, and do you test that one?
  misses-short:
    says: A broken class passes your tests. Its `limited` is right for vectors that are too long.
    edit: |
      - expectVector('limited, short', a.limited(10), 3, 4);
  misses-change:
    says: A broken class passes your tests. Its `plus` returns the right answer, but does something else as well.
    edit: |
      - a.plus(new Vector(1, 1));
      - expectVector('plus leaves a alone', a, 3, 4);

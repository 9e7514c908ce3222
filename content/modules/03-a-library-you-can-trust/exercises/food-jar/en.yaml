title: Find the bug in the food jar
task: |
  This jar starts with 10 flakes, and gives flakes that it does not have.

  1. Fix `take`. It must give what was asked for, but never more than is left. It returns how many it gave.
  2. Make `flakes` **private**.
  3. One line in `main.ts` cheats, and uses `flakes` from outside. Remove it.
goal: The jar gives 4, 4, 2 and 0 flakes, and ends with none left.
hints:
  - Calculate how many the jar can give, and keep that number in a variable of its own.
  - "`use`, under Example, does that with `Math.min`."
  - Subtract that number from `this.flakes`, and return the same number.
success: Now all other code must use `take`, and that cannot make the count negative.
checks:
  enough: There is enough
  short: There is too little
  private: The count is private
  cheat: No other file uses the count
messages:
  goes-negative: A jar with 10 flakes was asked for 14, and now holds {left}.
  gives-too-many:
    says: The jar stops at 0, but says that it gave {given} flakes when it had only 10.
    edit: |
      - return given;
      + return wanted;
  gives-none: A jar with 10 flakes was asked for 14, and gave {given}. It should give the 10 that it has.
  wrong-count: A jar with 10 flakes was asked for 4. `take` returned {given}, and the jar holds {left}. It should return the 4 that it gave, and keep 6.
  gives-no-number: "`take` must return how many flakes it gave, and here it returns `{given}`."
  not-emptied: A jar with 10 flakes was asked for 14. It gave its 10, but still holds {left}.
  not-private:
    says: The jar counts correctly, but the attribute `flakes` is not `private` yet. Write that word first on the line that declares it.
    edit: |
      - private flakes: number;
      + flakes: number;
  still-cheats:
    says: "`main.ts` still changes `flakes` from outside, so that the jar holds {left}. Remove that line."
    edit: |
      --- main.ts
      + jar.flakes = -50; // the cheat
      +
      = console.log('Left in the jar:', jar.left());
  later-wrong: A jar that has been used before held {had}, and was asked for {wanted}. It gave {given}, and holds {left}.
  emptied-first: A jar with 10 flakes was asked for 14. It is empty afterwards, but says that it gave 0. Is the answer calculated before the jar is emptied, or after?

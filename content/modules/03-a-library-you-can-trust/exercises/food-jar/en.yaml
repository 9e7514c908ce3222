title: Guard the food jar
task: |
  This jar will happily hand out flakes that it does not have. Mend `take`, so that it gives what was asked for or what
  is left, whichever is less, and returns how many it gave. Then make `flakes` **private**, and see what the editor
  says about the cheat in `main.ts`. Remove the cheat.
goal: The console shows the jar giving 4, 4, 2 and 0 flakes, and ending with none left.
hints:
  - Work out how many the jar can give, and keep that number in a variable of its own.
  - "`Math.min(a, b)` is the smaller of two numbers. An `if` works just as well."
  - Subtract that number from `this.flakes`, and return the same number.
success: Now there is one way into the jar, and it cannot make the count negative. No other file needs to be careful.
checks:
  enough: There is enough
  short: There is too little
  private: The count is private
  cheat: Nobody reaches in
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
    says: The jar counts rightly, but the attribute `flakes` is not `private` yet. That word belongs where it is declared, and is the only one needed in front of it.
    edit: |
      - private flakes: number;
      + flakes: number;
  still-cheats:
    says: "`main.ts` still changes `flakes` behind the jar's back, so that the jar holds {left}. That line must go."
    edit: |
      --- main.ts
      + jar.flakes = -50; // the cheat
      +
      = console.log('Left in the jar:', jar.left());
  later-wrong: A jar that has been used before held {had}, and was asked for {wanted}. It gave {given}, and holds {left}.
  emptied-first: A jar with 10 flakes was asked for 14. It is empty afterwards, but says that it gave 0. Is the answer worked out before the jar is emptied, or after?

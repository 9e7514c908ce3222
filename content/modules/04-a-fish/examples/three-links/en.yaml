title: The three links in code
text: |
  A fleet is a group of boats. Look at who calls `new`.

  - **Composition**: a boat makes its own flag, which no other boat has.
  - **Aggregation**: a fleet is *given* its boats. They existed before it.
  - **Association**: a boat is given a harbour too, but the harbour is no part of it.

  The comments with `@` choose the lines in the **Diagram** tab.
change: |
  At the end, add `a.flag.colour = 'gold';`.
done: One flag changes, so each boat has its own. And the fleet shows it, so the fleet has the real `a`, not a copy.
edit: |
  = showFleet(new Fleet(a, b));
  + a.flag.colour = 'gold';
miss: |
  - colour: string = 'white';
  + colour: string = 'gold';

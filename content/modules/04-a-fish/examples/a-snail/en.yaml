title: Code and its diagram
text: |
  Open the **Diagram** tab, above the tank. It is drawn from this code.

  What a snail *has* is in the middle part of the box, each with its type. What it *can do* is at the bottom, each with its parameters and the type that it returns.
change: |
  Give the snail an attribute `age`, a number that starts at 0. Watch the diagram as you type.
done: One line of code is one line in the diagram. You can also start with the diagram.
edit: |
  = colour: string = 'tan';
  + age: number = 0;
miss: |
  - this.crawl(0.3);
  + const age = 1;
  + this.crawl(age);

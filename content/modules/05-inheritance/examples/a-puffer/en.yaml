title: A constructor of its own
text: |
  A puffer is a fish that can make itself big and round. A `Fish` needs four values. But every puffer starts with the same size and colour, so its constructor asks for only two.

  `super(…)` runs the constructor of the superclass, and gives it all four. It must come before any use of `this`.

  `size` is inherited, so `Puffer` does not declare it again.

  Use **Step through**, and its **Objects** tab, to see both constructors work on one box.
change: |
  Make every puffer start with the size 50 and the colour `'orange'`. One line is enough.
done: What is true of the whole species is said once, in its constructor.
edit: |
  - super(position, velocity, 25, 'khaki');
  + super(position, velocity, 50, 'orange');
miss: |
  - super(position, velocity, 25, 'khaki');
  + super(position, velocity, 25, 'orange');

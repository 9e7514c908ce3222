title: A rule that is too strong
text: |
  This is a rule in code: a method that returns a steering vector. It is not one of the three. It steers towards the middle of the tank.

  The arrow to the middle may be 200 long, and a fish's velocity is about 3 long. So with a strength of 1, the rule decides everything.
change: |
  Make the strength 0.0005.
done: The same rule, but now the fish swim in wide curves.
edit: |
  - const strength = 1;
  + const strength = 0.0005;
miss: |
  - const strength = 1;
  + const strength = 0.5;

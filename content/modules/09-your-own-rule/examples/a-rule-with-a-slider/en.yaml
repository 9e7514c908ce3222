title: A rule with a slider
text: |
  This rule is in a tank like yours. Move your pointer through the water.

  `pointer()` gives `undefined` when the pointer is outside the tank, so the rule tests for that first.

  `slider('Curious', 0, 0.2, 0.1)` makes a slider from 0 to 0.2 that starts at 0.1. It returns the slider's number. Note that line 1 imports it.
change: |
  Replace the `0.1` on line 12 with that call of `slider`.
done: The slider is under the tank. Now you can try strengths while the fish swim.
edit: |
  - const strength = 0.1;
  + const strength = slider('Curious', 0, 0.2, 0.1);
miss: |
  = const strength = 0.1;
  + slider('Curious', 0, 0.2, 0.1);

title: A rule of your own
task: |
  Build your rule into your aquarium.

  1. Write it as **a method with a name of its own**, which returns a steering vector. Keep the vector shorter than 0.25.
  2. Add it to the other rules in `steer`.
  3. Give it a **slider** for its strength, so that you can turn it up and down.
goal: One of many answers. These guppies like to stay under a lamp above the middle of the tank.
hints:
  - Turn your pseudocode into comments in an empty method, and write the code under them one line at a time.
  - "`slider('Name', 0, 0.3, 0.1)` can be called inside your method. It returns the number that the slider stands at."
  - Add the result in `steer`. Then click a fish, and compare your arrow with the other three.
success: You have invented a behaviour and built it. Now find out what it does to the school.
checks:
  swims: They swim, and stay in the tank
  rule: There is a rule of your own
  slider: It has a slider
messages:
  fish-escapes: After {seconds} seconds, a `{className}` has left the tank and not come back. The push from the wall must be stronger than the steering. Raise `TURN` in your `Fish` to 0.25, or steer more gently.
  no-rule:
    says: No fish is steered by a new method yet. If you have written one, does `steer` call it, and does it return a vector?
    edit: |
      - .plus(this.keepGoing())
      - .plus(this.followTheLight());
      + .plus(this.keepGoing());
  no-slider: There is no slider for visitors to try.
  idle-slider:
    says: The fish swim exactly the same way wherever the sliders stand. Does the value that `slider` gives get into the vector that your rule returns?
    edit: |
      - return light.minus(this.position).withLength(strength);
      + return light.minus(this.position).withLength(0.06);
  old-slider:
    says: No slider changes a new rule. Those that do anything change only what the fish did already. Is there a new rule in a method of its own, which uses a slider's value?
    edit: |
      - const strength = slider('Love of light', 0, 0.3, 0.06);
      + const strength = 0.06;

      - return centre.minus(this.position).times(0.002);
      + const strength = slider('Cohesion', 0, 0.01, 0.002);
      + return centre.minus(this.position).times(strength);

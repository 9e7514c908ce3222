title: Stuck in the wall
task: |
  These fish only bounce. One started a little too far to the right, and now it is stuck in the wall.

  Pause, click it, and press ⏭ under the tank, one step at a time, while you watch its velocity. When you see why it stays there, fix
  `bounce`, for all four walls.
goal: The stuck fish swims back into the tank, and all three bounce.
hints:
  - The fish is outside, so its velocity is reversed. It takes one step inwards. Is it inside yet? So what happens next?
  - To reverse the velocity is only right if the fish is on its way out. If it is already on its way in, do nothing.
  - "Give each wall its own `if`. Past the right wall, x must become negative whatever it was: `-Math.abs(this.velocity.x)`."
success: “Go the opposite way” depends on where the fish was going. “Go inwards” is right every time.
checks:
  bounces: It still bounces
  side: It is not stuck in the side walls
  level: It is not stuck in the top or bottom
messages:
  no-bounce:
    says: A fish that swims into the {wall} no longer comes back. Which sign does its velocity have on the way out there, and what does `bounce` do with that?
    edit: |
      - if (this.position.x > WIDTH) x = -Math.abs(x);
      + if (this.position.x > WIDTH) x = Math.abs(x);
  stuck: A fish that starts outside the {wall} is still there after two seconds. Outside a wall, a fish should swim inwards, whichever way it was going before.
  early-bounce: At ({x}, {y}) a fish is far from the walls, but `bounce` changes its velocity.
  late-bounce: A fish now swims {depth} past the {wall} before it turns. The wall has not moved. The problem is that a fish outside it changes direction again on every step.
  changes-speed: A fish meets the {wall} with speed {before}, and leaves it with speed {after}. A bounce should only turn it.
  others-stuck:
    says: That wall is fixed, but a fish can still get stuck in the {wall}. There too, it should be turned only while it is on its way out.
    edit: |
      - if (this.position.y < 0) y = Math.abs(y);
      + if (this.position.y < 0) y = -y;
  jumps: At the {wall}, a fish jumps to another part of the tank. It should turn back.
words:
  walls: [right wall, left wall, top, bottom]

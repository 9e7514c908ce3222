title: Your own fish
task: |
  Turn the triangle into a fish that you would like to keep. Use **at least three shapes** in `draw`: a body, a tail and
  an eye, perhaps. Then put **at least two fish** in the tank, in `main.ts`.
goal: One of many answers. Three orange fish, each with a tail, a stripe and an eye.
hints:
  - "`p.ellipse(x, y, width, height)` makes a good body. Draw between `rotate` and `pop`, with the nose to the right."
  - What is drawn last lies on top, so start with the tail. Call `p.fill` again whenever you want a new colour.
  - Use `s` in every number, as in `p.circle(s * 0.3, 0, s * 0.1)`. Then your fish looks right at any size.
success: It is yours. It will be here in every Create step from now on, and under My aquarium at the top of the page.
checks:
  swims: They swim, and stay in the tank
  look: It has three shapes or more
  company: There are two fish or more
messages:
  few-shapes: Your fish has fewer than three shapes. Only those that are drawn at its position count.
  does-not-turn:
    says: Part of your fish does not turn with it. All its shapes must come after `rotate`, and before `pop`.
    edit: |
      - p.rotate(this.velocity.heading());
  alone:
    says: There is only one fish. Each `new Fish(…)` makes another, and `show` puts it in the tank.
    edit: |
      --- main.ts
      - show(new Fish(new Vector(600, 150), new Vector(-1.5, 1), 45));
      - show(new Fish(new Vector(400, 380), new Vector(-2.5, -0.5), 30));

title: Link the classes
task: |
  The diagram of this code is right, but the constructors are wrong. Fix all three links.

  1. **Composition**: an `Angler` is a fish with a lamp, and each has its own.
  2. **Association**: it knows the same rock that it is given.
  3. **Aggregation**: a pair holds the two fish that it is given.
goal: The two fish follow the rock as it moves, and their lamps light up one at a time.
hints:
  - For each link, ask who should call `new`. Is the object made here, or is it given?
  - Only composition makes its part. The other two store the object that comes in.
  - The lamp is `new Lamp()`. The rock is just `home`, and the two fish are `first` and `second`.
success: An object makes its own parts, and only keeps a reference to what it is given.
checks:
  lamp: Each has its own lamp
  home: Each knows its rock
  pair: The pair holds the real fish
messages:
  shared-lamp:
    says: Two fish have one and the same lamp. How many times does `new Lamp()` run?
    edit: |
      = export class Angler {
      + static shared: Lamp = new Lamp();

      - this.lamp = new Lamp();
      + this.lamp = Angler.shared;
  no-lamp: A new fish's `lamp` is not a `Lamp` object. Is one made with `new`, and stored?
  other-rock:
    says: A fish's `home` is not the rock that it was given. So when that rock moves, the fish does not notice.
    edit: |
      - this.home = home;
      + this.home = new Rock(home.place);
  other-angler:
    says: A pair's `{name}` is not the fish that it was given as `{name}`.
    edit: |
      - this.second = second;
      + this.second = first;

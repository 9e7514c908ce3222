four-cases:
  edit: |
    - let toFood = Infinity;
    - ...
    - return flake.position.minus(this.position).withLength(0.2);
    + const feed = flake
    +   ? flake.position.minus(this.position)
    +   : Vector.zero;
    + const flee = hunter
    +   ? this.position.minus(hunter.position)
    +   : Vector.zero;
    + if (flake && hunter)
    +   return (flee.length() <= feed.length() ? flee : feed).limited(
    +     0.25,
    +   );
    + return feed.plus(flee).limited(0.25);

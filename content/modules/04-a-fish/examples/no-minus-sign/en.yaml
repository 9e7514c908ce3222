title: Choose the sign
text: |
  `Math.abs` takes the minus sign off a number. `Math.abs(-3)` and `Math.abs(3)` are both 3.

  So `Math.abs(n)` is never negative, and `-Math.abs(n)` is never positive, whatever `n` was.
change: |
  The ball falls through the floor. At the floor, `fall` must be negative. Put a minus in front of `Math.abs`.
done: At the floor it now always goes up, also if that line runs many times.
edit: |
  - if (this.y > 450) this.fall = Math.abs(this.fall);
  + if (this.y > 450) this.fall = -Math.abs(this.fall);
miss: |
  - if (this.y > 450) this.fall = Math.abs(this.fall);
  + if (this.y > 450) this.fall = Math.abs(-this.fall);

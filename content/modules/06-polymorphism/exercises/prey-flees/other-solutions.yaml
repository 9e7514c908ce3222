each-a-little:
  edit: |
    -     sum = sum.plus(this.position.minus(other.position));
    -   }
    - }
    - return sum.withLength(0.3);
    +     sum = sum.minus(
    +       other.position.minus(this.position).normalized(),
    +     );
    +   }
    + }
    + return sum.times(0.2);

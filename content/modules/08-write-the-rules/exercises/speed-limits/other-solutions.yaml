by-heading:
  edit: |
    - const speed = wanted.length();
    - if (speed === 0) return new Vector(min, 0);
    - if (speed < min) return wanted.withLength(min);
    - if (speed > max) return wanted.withLength(max);
    - return wanted;
    + const speed = Math.max(min, Math.min(max, wanted.length()));
    + return Vector.fromAngle(wanted.heading(), speed);

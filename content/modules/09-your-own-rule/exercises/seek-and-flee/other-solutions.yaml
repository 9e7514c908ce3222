seeks-the-mirror-image:
  edit: |
    - const away = this.position.minus(enemy);
    - if (away.length() >= 120) return Vector.zero;
    - const wanted = away.withLength(this.flock.maxSpeed);
    - return wanted.minus(this.velocity).times(0.05);
    + if (this.position.distanceTo(enemy) > 120) return Vector.zero;
    + return this.seek(this.position.times(2).minus(enemy));

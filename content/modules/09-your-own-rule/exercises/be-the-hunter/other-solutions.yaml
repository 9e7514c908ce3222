a-gentle-turn:
  edit: |
    - const angle = 12 * noise(this.aquarium.steps / 100);
    - return Vector.fromAngle(angle, 0.1);
    + const turn = noise(this.tailBeat / 20, 7) - 0.5;
    + return this.velocity.rotated(turn).minus(this.velocity).times(0.2);

    - const place = click();
    - if (place !== undefined) this.position = place;
    + this.position = click() ?? this.position;

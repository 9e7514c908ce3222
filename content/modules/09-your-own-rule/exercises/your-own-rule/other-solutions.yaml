scaled-in-steer:
  edit: |
    = steer(everyone: Fish[]): Vector {
    +   const strength = slider('Love of light', 0, 0.3, 0.06);

    - .plus(this.followTheLight());
    + .plus(this.followTheLight().times(strength));

    - const strength = slider('Love of light', 0, 0.3, 0.06);
    - return light.minus(this.position).withLength(strength);
    + return light.minus(this.position).normalized();
wanders:
  edit: |
    - const light = new Vector(400, 130);
    - const strength = slider('Love of light', 0, 0.3, 0.06);
    - return light.minus(this.position).withLength(strength);
    + return Vector.fromAngle(
    +   random(6.28),
    +   slider('Dizziness', 0, 2, 0.4),
    + );

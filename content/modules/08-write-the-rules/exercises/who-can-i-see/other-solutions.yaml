by-dot-product:
  edit: |
    - import { degrees, Fish } from 'schooling';
    + import { Fish, radians } from 'schooling';

    - const angle = Math.abs(degrees(this.velocity.angleTo(offset)));
    - const isNear = offset.length() < this.flock.sight;
    - return isNear && angle <= this.flock.sightAngle / 2;
    + if (offset.length() > this.flock.sight) return false;
    + const cosine = offset.normalized().dot(this.velocity.normalized());
    + return cosine > Math.cos(radians(this.flock.sightAngle / 2));

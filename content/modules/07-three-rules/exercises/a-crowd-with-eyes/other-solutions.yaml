skips-itself-in-the-loop:
  edit: |
    - if (other === this) return false;

    - if (this.canSee(other) && !other.isHunter()) found.push(other);
    + if (other !== this && this.canSee(other)) found.push(other);

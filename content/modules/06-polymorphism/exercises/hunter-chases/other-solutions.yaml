record-starts-at-sight:
  edit: |
    - let record = Infinity;
    + let record = this.sight;

    - if (
    -   !other.isHunter() &&
    -   this.canSee(other) &&
    -   distance < record
    - ) {
    + if (!other.isHunter() && distance < record) {

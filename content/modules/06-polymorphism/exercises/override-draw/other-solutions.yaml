adds-to-super:
  edit: |
    - draw(p: Pen): void {
    -   ...
    -   p.pop();
    + draw(pen: Pen): void {
    +   super.draw(pen);
    +   pen.fill(255, 0, 0);
    +   pen.circle(this.position.x, this.position.y, 20);

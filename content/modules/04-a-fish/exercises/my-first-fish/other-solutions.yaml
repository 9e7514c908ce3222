boxfish:
  edit: |
    - p.fill('darkorange');
    - ...
    - p.circle(s * 0.25, -s * 0.04, s * 0.07);
    + p.fill('gold');
    + p.square(-s / 2, -s / 2, s, 6);
    + p.rect(-s, -4, s / 2, 8);
    + p.fill(0);
    + p.circle(s / 4, Math.sin(this.position.x / 20) * 3, 8);

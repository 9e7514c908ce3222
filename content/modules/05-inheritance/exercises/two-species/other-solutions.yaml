in-one-file:
  edit: |
    - import { random, show, Vector } from 'schooling';
    - ...
    - show(new Pike(new Vector(200, 250)));
    + import { show, Vector } from 'schooling';
    + import { Fish } from './fish';
    +
    + class Sprat extends Fish {
    +   size = 15;
    + }
    +
    + class Tuna extends Fish {}
    +
    + show(new Sprat(new Vector(200, 200), new Vector(2, 1), 0));
    + show(new Tuna(new Vector(600, 300), new Vector(-2, 1), 70));

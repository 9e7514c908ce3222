with-more:
  edit: |
    - export class Fish {
    + export abstract class Fish {
    +   protected size: number = 0;

    - flee(): void {}
    + flee(hunter: HunterFish): Vector {
    +   return hunter.position;
    + }

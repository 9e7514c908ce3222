export class Vector {
  constructor(
    public x: number,
    readonly y: number,
  ) {}
}

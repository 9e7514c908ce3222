export class Fish {}

export class Fish {
  sight: number = 90;
  neighbours: Fish[] = [];

  canSee(other: Fish): boolean {
    if (other === this) return ___;
    return ___ < this.sight;
  }

  findNeighbours(everyone: Fish[]): Fish[] {
    const found: Fish[] = [];
    for (const other of everyone) {
      if (___) found.push(other);
    }
    return found;
  }
}

/** A list of 4-byte numbers, with room after it for a read or write of four lanes to run over. */
export function newList(length: i32): usize {
  return heap.alloc(usize(length + 4) * 4);
}

/** Fish as five flat lists. A fish's place is its offset in bytes, the same in each of them. */
export class Shoal {
  x: usize;
  y: usize;
  vx: usize;
  vy: usize;
  /** Each fish's number in the flock that it started in. */
  id: usize;
  /** The place after the last fish. */
  end: usize;

  constructor(count: i32) {
    this.x = newList(count);
    this.y = newList(count);
    this.vx = newList(count);
    this.vy = newList(count);
    this.id = newList(count);
    this.end = usize(count) * 4;
  }

  @inline
  copyFish(from: Shoal, at: usize, to: usize): void {
    store<f32>(this.x + to, load<f32>(from.x + at));
    store<f32>(this.y + to, load<f32>(from.y + at));
    store<f32>(this.vx + to, load<f32>(from.vx + at));
    store<f32>(this.vy + to, load<f32>(from.vy + at));
    store<i32>(this.id + to, load<i32>(from.id + at));
  }
}

export function addTo(address: usize, amount: f32): void {
  store<f32>(address, load<f32>(address) + amount);
}

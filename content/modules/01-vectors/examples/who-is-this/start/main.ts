import { showBubble } from './tank';

class Bubble {
  size: number;

  constructor(size: number) {
    this.size = size;
  }

  grow(amount: number): void {
    this.size = this.size + amount;
  }
}

const a = new Bubble(40);
const b = new Bubble(40);
a.grow(30);

showBubble(a);
showBubble(b);

import { showBubble } from './tank';

class Bubble {
  size: number;

  constructor(size: number) {
    this.size = size;
  }

  joinedWith(other: Bubble): Bubble {
    return new Bubble(this.size + this.size);
  }
}

const a = new Bubble(40);
const b = new Bubble(100);
const both = a.joinedWith(b);
showBubble(a);
showBubble(b);
showBubble(both);

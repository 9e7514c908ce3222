import { Bubble } from './bubble';
import { showBubble } from './tank';

const a = new Bubble(60);
const b = new Bubble(60);
a.grow(50);

showBubble(a);
showBubble(b);

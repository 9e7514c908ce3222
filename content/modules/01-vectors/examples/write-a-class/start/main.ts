import { Bubble } from './bubble';
import { showBubble } from './tank';

showBubble(new Bubble(80, 'gold'));
showBubble(new Bubble(140, 'tomato'));

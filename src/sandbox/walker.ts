import { listen } from './listen.ts';
import { answerWalk } from './walking.ts';

listen({ walk: answerWalk });

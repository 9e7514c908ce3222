import { listen } from './listen.ts';
import { lookInto } from './look-into.ts';

listen(lookInto);

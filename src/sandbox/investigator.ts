import { answerInquiry } from './inquiry.ts';
import { listen } from './listen.ts';

listen({ investigate: answerInquiry });

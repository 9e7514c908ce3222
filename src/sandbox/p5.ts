import { developPhotos } from '../runner/p5/images.ts';
import { P5Run } from '../runner/p5/p5-run.ts';
import { answerInquiry } from './inquiry.ts';
import { listen } from './listen.ts';
import { makeRunsWith } from './runs.ts';
import { answerWalk } from './walking.ts';

makeRunsWith(P5Run);
listen({
  investigate: answerInquiry,
  walk: answerWalk,
  prepare(request) {
    const album = request.kind === 'start' ? request.album : 'tank' in request ? request.tank.album : undefined;
    return album && developPhotos(album);
  },
});

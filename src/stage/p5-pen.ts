import addColour from 'p5/color';
import p5 from 'p5/core';
import addMath from 'p5/math';
import addShapes from 'p5/shape';
import addText from 'p5/type';
import type { PenArguments, PenMethod } from '../runner/pen-calls.ts';
import type { PenStyle } from './pen-state.ts';

// These parts are less than half the size of the whole of p5.
for (const addTo of [addShapes, addColour, addMath, addText]) addTo(p5);
p5.disableFriendlyErrors = true;
// Resizing asks the accessibility part, which is left out: the tank around the canvas has its own description.
Object.assign(p5.prototype, { _addAccsOutput: () => false });

export type P5Pen = (context: CanvasRenderingContext2D, style: PenStyle, calls: [PenMethod, PenArguments][]) => void;

/** Gives a function that has p5 itself draw on any canvas, with the transform and the colours that it has just then. */
export async function startP5Pen(): Promise<P5Pen> {
  const p = await new Promise<p5>((resolve) => {
    new p5((made: p5) => {
      made.setup = () => {
        made.noLoop();
        resolve(made);
      };
    }, document.createElement('div'));
  });
  const renderer = Reflect.get(p, '_renderer');
  return (context, style, calls) => {
    renderer.drawingContext = context;
    p.push();
    try {
      // p5 only needs to know whether there is a fill and a stroke. It outlines text only once `stroke` has been called.
      if (!style.fill) p.noFill();
      if (!style.stroke) p.noStroke();
      renderer.states.setValue('fillSet', true);
      renderer.states.setValue('strokeSet', style.isStrokeSet);
      if (style.isRectCentred) p.rectMode(p.CENTER);
      if (calls[0]?.[0] === 'text') {
        p.textSize(style.textSize);
        Reflect.apply(p.textAlign, p, style.textAlign);
      }
      for (const [method, values] of calls) Reflect.apply(p[method], p, values);
    } catch {
      // p5 rejects some sequences, such as a curve with too few points. The rest of the drawing is still good.
    }
    p.pop();
  };
}

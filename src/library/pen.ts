/** A colour by name (`'orange'`, `'#ff8800'`), as a grey from 0 to 255, or as red, green, blue and opacity. */
export type Colour =
  [name: string] | [grey: number, opacity?: number] | [red: number, green: number, blue: number, opacity?: number];

/** What you draw with. The names and parameters are p5's own, so a real p5 sketch can stand in for it. */
export interface Pen {
  /** The width of the tank. */
  readonly width: number;
  /** The height of the tank. */
  readonly height: number;
  readonly PI: number;
  readonly TWO_PI: number;
  readonly HALF_PI: number;
  readonly QUARTER_PI: number;
  readonly CLOSE: 'close';
  readonly CENTER: 'center';
  readonly CORNER: 'corner';
  readonly LEFT: 'left';
  readonly RIGHT: 'right';
  readonly TOP: 'top';
  readonly BOTTOM: 'bottom';
  readonly OPEN: 'open';
  readonly CHORD: 'chord';
  readonly PIE: 'pie';

  /** Paints the whole tank in one colour. */
  background(...colour: Colour): void;
  /** Sets the colour inside the shapes that follow. */
  fill(...colour: Colour): void;
  /** Leaves the shapes that follow empty. */
  noFill(): void;
  /** Sets the colour of the lines and outlines that follow. */
  stroke(...colour: Colour): void;
  /** Draws the shapes that follow with no outline. */
  noStroke(): void;
  /** Sets how thick lines are. */
  strokeWeight(weight: number): void;

  /** Draws a dot in the stroke colour. */
  point(x: number, y: number): void;
  /** Draws a line between two points. */
  line(x1: number, y1: number, x2: number, y2: number): void;
  /** Draws a circle with its centre at (x, y). */
  circle(x: number, y: number, diameter: number): void;
  /** Draws an oval with its centre at (x, y). */
  ellipse(x: number, y: number, width: number, height?: number): void;
  /** Draws part of an oval, clockwise from `start` to `stop` radians. */
  arc(x: number, y: number, width: number, height: number, start: number, stop: number, mode?: ArcMode): void;
  /** Draws a rectangle with its top left corner at (x, y). */
  rect(x: number, y: number, width: number, height?: number, cornerRadius?: number): void;
  /** Draws a square with its top left corner at (x, y). */
  square(x: number, y: number, side: number, cornerRadius?: number): void;
  /** Chooses whether a rectangle's (x, y) is its `p.CORNER` or its `p.CENTER`. */
  rectMode(mode: 'corner' | 'center'): void;
  /** Draws a triangle through three corners. */
  triangle(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void;
  /** Draws a shape through four corners. */
  quad(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number, x4: number, y4: number): void;
  /** Draws a curve from the first point to the last, bent towards the two between. */
  bezier(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number, x4: number, y4: number): void;

  /** Starts a shape of your own. Give its corners with `vertex`, and finish with `endShape`. */
  beginShape(): void;
  /** Adds a corner to the shape. */
  vertex(x: number, y: number): void;
  /** Adds a point that the outline curves smoothly through. */
  splineVertex(x: number, y: number): void;
  /** Adds one point of a Bézier curve. Call it three times: two control points, then the end. */
  bezierVertex(x: number, y: number): void;
  /** Draws the shape. `p.CLOSE` joins the last corner to the first. */
  endShape(mode?: 'close'): void;

  /** Remembers the colours and transforms, until `pop` brings them back. */
  push(): void;
  /** Brings back the colours and transforms from the last `push`. */
  pop(): void;
  /** Moves the point (0, 0) to (x, y) for all that follows. */
  translate(x: number, y: number): void;
  /** Turns all that follows clockwise about (0, 0), in radians. */
  rotate(angle: number): void;
  /** Makes all that follows larger or smaller. */
  scale(x: number, y?: number): void;

  /** Writes at (x, y) in the fill colour. After `stroke` it gets an outline too. `\n` starts a new line. */
  text(text: string | number, x: number, y: number): void;
  /** Sets the height of the text that follows. */
  textSize(size: number): void;
  /** Chooses which part of the text is at its (x, y). */
  textAlign(horizontal: 'left' | 'center' | 'right', vertical?: 'top' | 'center' | 'bottom'): void;

  /** Draws one of your own pictures, such as `'nemo.png'`, with its top left corner at (x, y). Add it under Pictures. */
  image(name: string, x: number, y: number, width: number, height: number): void;
}

type ArcMode = 'open' | 'chord' | 'pie';

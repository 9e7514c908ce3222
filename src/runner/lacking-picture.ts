export const LACKING_PICTURE = { width: 96, height: 64 };

/** What stands for a picture that is not there: a box with a cross in it, that hides nothing. */
export function drawLackingPicture(
  context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  context.save();
  context.fillStyle = 'rgb(140 160 175 / 35%)';
  context.strokeStyle = 'rgb(110 130 145)';
  context.lineWidth = Math.abs(width) / 48;
  context.beginPath();
  context.rect(x, y, width, height);
  context.fill();
  context.lineTo(x + width, y + height);
  context.moveTo(x + width, y);
  context.lineTo(x, y + height);
  context.stroke();
  context.restore();
}

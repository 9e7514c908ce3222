/** Turns an angle in radians into degrees: `degrees(Math.PI)` is 180. */
export function degrees(angle: number): number {
  return (angle * 180) / Math.PI;
}

/** Turns an angle in degrees into radians: `radians(180)` is π. */
export function radians(angle: number): number {
  return (angle * Math.PI) / 180;
}

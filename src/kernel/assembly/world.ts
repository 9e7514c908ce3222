// The numbers follow the order of the list in ../kernel.ts.
export enum Edges {
  Turn,
  Bounce,
  Wrap,
  Open,
}

class World {
  width: f32 = 1;
  height: f32 = 1;
  edges: Edges = Edges.Open;
  margin: f32 = 0;
  edgeTurn: f32 = 0;
  timeStep: f32 = 1;
  currentX: f32 = 0;
  currentY: f32 = 0;
  pointerX: f32 = 0;
  pointerY: f32 = 0;
  pointerReach: f32 = 0;
  pointerPush: f32 = 0;
}

export const world = new World();

/** The shortest way to cover `difference` along an axis of this size. */
export function shortest(difference: f32, size: f32): f32 {
  return world.edges === Edges.Wrap ? difference - size * nearest<f32>(difference / size) : difference;
}

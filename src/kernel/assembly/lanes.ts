// A v128 holds four numbers side by side, one a lane. A comparison gives a mask: all ones in the lanes where it holds.

export function four(value: f32): v128 {
  return f32x4.splat(value);
}

export function plus(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function times(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function dot(ax: v128, ay: v128, bx: v128, by: v128): v128 {
  return f32x4.add(f32x4.mul(ax, bx), f32x4.mul(ay, by));
}

/** `value` where the mask holds, and 0 elsewhere. It also clears the NaN of a division by zero. */
export function where(mask: v128, value: v128): v128 {
  return v128.and(mask, value);
}

export function choose(mask: v128, ifSo: v128, ifNot: v128): v128 {
  return v128.bitselect(ifSo, ifNot, mask);
}

export function least(values: v128): f32 {
  const halves = f32x4.pmin(values, f32x4.shuffle(values, values, 2, 3, 0, 1));
  return f32x4.extract_lane(f32x4.pmin(halves, f32x4.shuffle(halves, halves, 1, 0, 3, 2)), 0);
}

export function greatest(values: v128): f32 {
  return -least(f32x4.neg(values));
}

/** Four values from a list that ends at `end`. Lanes past the end repeat the first, so they widen no bounds. */
export function fourFrom(list: usize, at: usize, end: usize): v128 {
  const isReal = i32x4.lt_s(i32x4(0, 4, 8, 12), i32x4.splat(i32(end - at)));
  return choose(isReal, v128.load(list + at), v128.load32_splat(list + at));
}

/** What happens at the edge of the tank: fish turn away, bounce off, come in on the other side, or swim on. */
export type Edges = 'turn' | 'bounce' | 'wrap' | 'open';
/** Prey flees from hunters. Hunters chase prey. */
export type Role = 'prey' | 'hunter';
/** How the pushes from several close neighbours become one. */
export type SeparationMode = 'sum' | 'mean' | 'inverse';

/** A flock or an aquarium was given a parameter that it does not have, or a value that it cannot use. */
export class ParameterError extends Error {
  readonly parameter: string;
  /** The values that would do, such as `0 … 360`. Absent when the name itself is unknown. */
  readonly allowed: string | undefined;
  readonly known: string[];

  constructor(parameter: string, known: string[], allowed?: string) {
    super(allowed ? `${parameter} must be ${allowed}` : `Unknown parameter ${parameter}. Use ${known.join(', ')}`);
    this.name = 'ParameterError';
    this.parameter = parameter;
    this.allowed = allowed;
    this.known = known;
  }
}

const CHOICES: Record<string, string[]> = {
  edges: ['turn', 'bounce', 'wrap', 'open'],
  role: ['prey', 'hunter'],
  separationMode: ['sum', 'mean', 'inverse'],
};

const RANGES: Record<string, [min: number, max: number]> = {
  width: [1, Infinity],
  height: [1, Infinity],
  count: [0, 200_000],
  sight: [0, Infinity],
  sightAngle: [0, 360],
  maxNeighbours: [0, Infinity],
  minSpeed: [0, Infinity],
  maxSpeed: [0, Infinity],
  maxTurn: [0, 180],
};

/** Copies `options` over the defaults in `target`. A mistyped name would otherwise be ignored in silence. */
export function applyParameters(target: object, options: object): void {
  const known = Object.keys(target);
  for (const [name, value] of Object.entries(options)) {
    if (!known.includes(name)) throw new ParameterError(name, known);
    if (value === undefined) continue;
    const allowed = allowedInstead(name, Reflect.get(target, name), value);
    if (allowed) throw new ParameterError(name, known, allowed);
    Reflect.set(target, name, value);
  }
}

function allowedInstead(name: string, usual: unknown, value: unknown): string | undefined {
  const choices = CHOICES[name];
  if (choices) return choices.some((choice) => choice === value) ? undefined : `'${choices.join("' | '")}'`;
  if (usual === null && value === null) return undefined;
  const range = RANGES[name];
  if (!range && typeof usual !== 'number') return undefined;
  const [min, max] = range ?? [-Infinity, Infinity];
  if (typeof value === 'number' && value >= min && value <= max) return undefined;
  return range ? `${min} … ${max}` : 'number';
}

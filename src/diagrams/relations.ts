import type { Attribute, ClassBox, Diagram, LinkKind } from '../runner/diagram.ts';

/** Library classes that get a box when they are extended or held. `Vector` is held by nearly all, so it must be marked. */
export const LIBRARY_CLASSES = ['Fish', 'Flock', 'Aquarium', 'Food', 'Obstacle', 'Vector'];

export interface Relation {
  kind: 'extends' | 'implements' | LinkKind;
  /** The subclass, or the class with the attribute. */
  from: string;
  to: string;
  attribute?: string;
  multiplicity?: string;
}

/** The class that a type holds, and how many: `Fish[]` is any number of `Fish`. */
export function heldBy(type: string): { name: string; multiplicity: string } {
  const bare = type.replace(/\s+/g, '').replace(/^readonly/, '');
  const many = /^(?:(.+)\[\]|(?:Array|ReadonlyArray|Set)<(.+)>|Map<.+,(.+)>)$/.exec(bare);
  if (many) return { name: many[1] ?? many[2] ?? many[3] ?? '', multiplicity: '*' };
  const name = bare.replace(/\|(?:undefined|null)|(?:undefined|null)\|/g, '');
  return { name, multiplicity: name === bare ? '1' : '0..1' };
}

function linkOf(owner: string, attribute: Attribute, own: string[]): Relation[] {
  const { name: to, multiplicity } = heldBy(attribute.type);
  const isDrawn = own.includes(to) || (LIBRARY_CLASSES.includes(to) && (to !== 'Vector' || attribute.link));
  if (!isDrawn || attribute.isStatic) return [];
  const kind = attribute.link ?? 'association';
  return [{ kind, from: owner, to, attribute: attribute.name, multiplicity: attribute.multiplicity ?? multiplicity }];
}

export function relationsOf({ classes }: Diagram): Relation[] {
  const own = classes.map(({ name }) => name);
  return classes.flatMap((box): Relation[] => [
    ...(box.extends ? [{ kind: 'extends' as const, from: box.name, to: box.extends }] : []),
    ...(box.implements ?? []).map((to) => ({ kind: 'implements' as const, from: box.name, to })),
    ...box.attributes.flatMap((attribute) => linkOf(box.name, attribute, own)),
  ]);
}

/** The diagram's classes, and a bare box for each other class that they point at. */
export function boxesOf(diagram: Diagram): ClassBox[] {
  const own = diagram.classes.map(({ name }) => name);
  const others = new Set(relationsOf(diagram).flatMap(({ to }) => (own.includes(to) ? [] : to)));
  const bare = [...others].map(
    (name): ClassBox => ({
      name,
      kind: LIBRARY_CLASSES.includes(name) ? 'library' : 'class',
      attributes: [],
      methods: [],
    }),
  );
  return [...diagram.classes, ...bare];
}

/** A class, then its superclass, and so on up. It ends even if they go round in a circle. */
export function lineageOf({ classes }: Diagram, name: string | undefined): ClassBox[] {
  const lineage: ClassBox[] = [];
  const find = (wanted: string | undefined): ClassBox | undefined => classes.find((box) => box.name === wanted);
  for (let box = find(name); box && !lineage.includes(box); box = find(box.extends)) lineage.push(box);
  return lineage;
}

import { Graph, layout } from '@dagrejs/dagre';
import { diagramText } from '#text/diagrams.ts';
import type { Attribute, ClassBox, Diagram, Method } from '../runner/diagram.ts';
import type { Point } from '../runner/protocol.ts';
import { signatureOf } from './in-words.ts';
import { boxesOf, type Relation, relationsOf } from './relations.ts';

export const FONT_SIZE = 12;
export const LINE = 17;
export const PADDING = 8;
/** Wide enough for any monospace font that a saved file may be shown in. */
const LETTER = FONT_SIZE * 0.64;
const LONGEST_ROW = 48;
const LOOP = { width: 26, height: 18, spacing: 30 };
const SIGNS = { public: '+', protected: '#', private: '−' };

export interface Row {
  text: string;
  member: Attribute | Method;
}

export interface PlacedBox extends Point {
  box: ClassBox;
  width: number;
  height: number;
  heading: string[];
  /** Attributes, then methods. None for a class that is only named. */
  compartments: Row[][];
}

export interface PlacedRelation {
  relation: Relation;
  /** From the superclass to the subclass, or from the owner to what it holds. */
  points: Point[];
  label: Point & { text: string };
}

export interface Layout {
  width: number;
  height: number;
  boxes: PlacedBox[];
  relations: PlacedRelation[];
}

export const compartmentHeight = (rows: unknown[]): number => rows.length * LINE + PADDING;

function rowOf(member: Attribute | Method): Row {
  const text = `${SIGNS[member.visibility]} ${signatureOf(member)}`;
  return { text: text.length > LONGEST_ROW ? `${text.slice(0, LONGEST_ROW - 1)}…` : text, member };
}

function measure(box: ClassBox): Omit<PlacedBox, 'x' | 'y'> {
  const heading = box.kind === 'class' ? [box.name] : [diagramText.stereotype[box.kind], box.name];
  const isBare = box.attributes.length + box.methods.length === 0;
  const compartments = isBare ? [] : [box.attributes.map(rowOf), box.methods.map(rowOf)];
  const letters = Math.max(
    10,
    ...heading.map((text) => text.length + 2),
    ...compartments.flat().map(({ text }) => text.length),
  );
  const height = [heading, ...compartments].reduce((sum, rows) => sum + compartmentHeight(rows), 0);
  return { box, heading, compartments, width: Math.ceil(letters * LETTER) + 2 * PADDING, height };
}

/** A link from a class to itself, on its right. Dagre leaves room there, but routes the line through the box. */
function loopOn(box: PlacedBox, relation: Relation, text: string, loops: Relation[]): PlacedRelation {
  const spacing = Math.min(LOOP.spacing, (box.height - PADDING) / loops.length);
  const [left, top] = [box.x + box.width, box.y + PADDING + spacing * loops.indexOf(relation)];
  const [right, bottom] = [left + LOOP.width, top + (spacing * LOOP.height) / LOOP.spacing];
  const points = [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
  return { relation, points, label: { text, x: right + (text.length * LETTER) / 2 + 4, y: (top + bottom) / 2 } };
}

/** Superclasses go above their subclasses, and owners above what they hold. */
export function layOut(diagram: Diagram): Layout {
  const graph = new Graph({ multigraph: true });
  const links = relationsOf(diagram);
  // A plain chain of subclasses is tall, and needs no room for lines to fan out.
  const isChain = links.every(
    ({ attribute, to }, at) => attribute === undefined && links.findIndex((one) => one.to === to) === at,
  );
  graph.setGraph({ nodesep: 28, edgesep: 24, ranksep: isChain ? 18 : 34, marginx: 12, marginy: isChain ? 2 : 12 });
  const boxes = boxesOf(diagram).map(measure);
  // Numbers stand in for the names, which are the student's and could be anything.
  const idOf = (name: string): string => String(boxes.findIndex(({ box }) => box.name === name));
  for (const [index, { width, height }] of boxes.entries()) graph.setNode(String(index), { width, height });
  const edges = links.map((relation, index) => {
    const { from, to, attribute } = relation;
    const [v, w] = attribute === undefined ? [idOf(to), idOf(from)] : [idOf(from), idOf(to)];
    const text = attribute === undefined ? '' : `${attribute} ${relation.multiplicity}`;
    const edge = { v, w, name: String(index) };
    graph.setEdge(edge, { width: text.length * LETTER, height: text ? 2 * LINE : 0, labelpos: 'r', labeloffset: 6 });
    return { relation, text, edge };
  });
  layout(graph);

  const { width = 0, height = 0 } = graph.graph();
  const placed = boxes.map((box, index) => {
    const { x = 0, y = 0 } = graph.node(String(index));
    return { ...box, x: x - box.width / 2, y: y - box.height / 2 };
  });
  const relations = edges.map(({ relation, text, edge }) => {
    const box = edge.v === edge.w ? placed[Number(edge.v)] : undefined;
    if (box) {
      const loops = edges.map((other) => other.relation).filter(({ from, to }) => from === to && to === relation.to);
      return loopOn(box, relation, text, loops);
    }
    const { points = [], x = 0, y = 0 } = graph.edge(edge);
    return { relation, points, label: { text, x, y } };
  });
  const labelEnds = relations.map(({ label }) => label.x + (label.text.length * LETTER) / 2 + PADDING);
  return {
    width: Math.ceil(Math.max(0, width, ...labelEnds)),
    height: Math.max(0, Math.ceil(height)),
    boxes: placed,
    relations,
  };
}

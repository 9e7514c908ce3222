import colourNames from 'color-name';
import type { Node } from 'jsonc-parser';
import { settingsText } from '#text/settings.ts';
import { nearestName } from '../feedback/nearest-name.ts';
import { fill, type Values } from '../i18n/template.ts';
import { parseNumber } from '../runner/slider-numbers.ts';
import { excerpt, onLine, SettingsError } from './settings-error.ts';
import { keyOf, type Path, type Shape, withoutNull } from './shape.ts';
import type { Parsed } from './syntax.ts';

const MOST_WARNINGS = 20;
const OTHER_SPELLINGS = new Map([
  ['color', 'colour'],
  ['maxneighbors', 'maxneighbours'],
  ['ammount', 'amount'],
]);

export function spelling(typed: string): string {
  const lower = typed.trim().toLowerCase();
  return OTHER_SPELLINGS.get(lower) ?? lower;
}

/** The node at a path, however its keys were spelt. Of a key that is given twice, the last counts. */
export function nodeAt(root: Node, path: Path): Node | undefined {
  return path.reduce<Node | undefined>((node, key) => {
    if (typeof key === 'number') return node?.children?.[key];
    const isIt = ({ children }: Node): boolean => spelling(String(children?.[0]?.value)) === spelling(String(key));
    return node?.children?.findLast(isIt)?.children?.[1];
  }, root);
}

function asHex(colour: string): string {
  const named = Object.hasOwn(colourNames, colour) && colourNames[colour as keyof typeof colourNames];
  if (named) return `#${named.map((part) => part.toString(16).padStart(2, '0')).join('')}`;
  return colour.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
}

/** Turns what was typed into what was meant, where that is certain. What is still wrong is left for the validator. */
export class Repair {
  readonly warnings: string[] = [];
  private readonly parsed: Parsed;

  constructor(parsed: Parsed) {
    this.parsed = parsed;
  }

  value(node: Node, shape: Shape, path: Path = []): unknown {
    if (node.type === 'object') return shape.properties ? this.object(node, shape.properties, path) : {};
    if (node.type === 'array') {
      if (shape.type !== 'array') return [];
      const itemShape = (index: number): Shape => (shape.prefixItems?.[index] ?? shape.items) || {};
      return node.children?.map((item, index) => this.value(item, itemShape(index), [...path, index]));
    }
    if (node.type === 'string') return this.string(node, shape, path);
    return node.type === 'number' && shape.maxLength ? String(node.value) : node.value;
  }

  private object(node: Node, properties: Record<string, Shape>, path: Path): object {
    const known = Object.keys(properties);
    const result: Record<string, unknown> = {};
    for (const { children: [name, value] = [] } of node.children ?? []) {
      if (!name || !value) continue;
      const key = known.find((candidate) => spelling(candidate) === spelling(name.value));
      if (key === undefined) {
        const typed = excerpt(name.value);
        const nearest = nearestName(typed, known);
        const sentence = nearest ? settingsText.misspeltKey : settingsText.unknownKey;
        this.warn(name, sentence, { key: keyOf([...path, typed]), nearest: nearest ?? '' });
        continue;
      }
      if (key in result) this.warn(name, settingsText.repeatedKey, { key: keyOf([...path, key]) });
      result[key] = this.value(value, properties[key] ?? {}, [...path, key]);
    }
    return result;
  }

  private string(node: Node, shape: Shape, path: Path): unknown {
    const typed: string = node.value;
    const word = typed.trim().toLowerCase();
    const { type, maximum = Infinity } = withoutNull(shape);
    if (shape.anyOf && word === 'null') return null;
    if (shape.enum) return word;
    if (shape.pattern) return asHex(word);
    if (type !== 'number' && type !== 'integer') return typed;
    // "1,000" is a thousand to some, and one to others.
    const thousands = /^[1-9]\d{0,2}[,.]\d{3}$/.test(word) ? Number(word.replace(/\D/, '')) : Infinity;
    const number = parseNumber(word);
    if (number !== undefined && thousands <= maximum && typeof path.at(-1) === 'string') {
      const values = { key: keyOf(path), typed, number, thousands };
      if (type === 'integer') throw new SettingsError(settingsText.ambiguous, values, this.parsed.lineOf(node));
      if (word.includes(',')) this.warn(node, settingsText.readAsDecimal, values);
    }
    return number ?? typed;
  }

  private warn(node: Node, sentence: string, values: Values): void {
    if (this.warnings.length < MOST_WARNINGS)
      this.warnings.push(onLine(fill(sentence, values), this.parsed.lineOf(node)));
    else this.warnings[MOST_WARNINGS] = settingsText.moreWarnings;
  }
}

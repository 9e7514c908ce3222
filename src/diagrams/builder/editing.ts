import type { ClassBox, Diagram } from '../../runner/diagram.ts';
import { heldBy } from '../relations.ts';

/** The diagram with one class changed. A new name is carried to everything that pointed at the old one. */
export function withClass({ classes }: Diagram, index: number, changed: ClassBox): Diagram {
  const [old, next] = [classes[index]?.name, changed.name];
  const isOnlyHolder = classes.filter(({ name }) => name === old).length === 1;
  const replaced = classes.with(index, changed);
  if (!old || !next || old === next || !isOnlyHolder) return { classes: replaced };
  const retype = (type: string): string => (heldBy(type).name === old ? type.replace(old, () => next) : type);
  return {
    classes: replaced.map((box) => ({
      ...box,
      ...(box.extends === old && { extends: next }),
      attributes: box.attributes.map((attribute) => ({ ...attribute, type: retype(attribute.type) })),
      methods: box.methods.map((method) => ({ ...method, returns: retype(method.returns) })),
    })),
  };
}

export function withoutClass({ classes }: Diagram, index: number): Diagram {
  const gone = classes[index]?.name;
  return {
    classes: classes.toSpliced(index, 1).map((box) => (box.extends === gone ? { ...box, extends: undefined } : box)),
  };
}

export function withNewClass({ classes }: Diagram, stem: string): Diagram {
  let name = stem;
  for (let number = 2; classes.some((box) => box.name === name); number++) name = `${stem}${number}`;
  return { classes: [...classes, { name, kind: 'class', attributes: [], methods: [] }] };
}

/** A diagram shows a method as `update()` or `draw(p)`, so that is what students type for its name. */
export function memberName(typed: string): string {
  return typed.trim().replace(/\s*\([^()]*\)$/, '');
}

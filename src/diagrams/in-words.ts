import { diagramText } from '#text/diagrams.ts';
import { fill } from '../i18n/template.ts';
import type { Attribute, Diagram, Method } from '../runner/diagram.ts';
import { boxesOf, relationsOf } from './relations.ts';

/** A member as UML writes it, without the sign for its visibility. */
export function signatureOf(member: Attribute | Method): string {
  const [call, type] = 'parameters' in member ? [`(${member.parameters})`, member.returns] : ['', member.type];
  return `${member.name}${call}${type && `: ${type}`}`;
}

function listOf(members: (Attribute | Method)[], template: string): string[] {
  const list = members.map((member) =>
    [
      diagramText.visibility[member.visibility],
      member.isStatic && diagramText.static,
      'isAbstract' in member && member.isAbstract && diagramText.abstract,
      signatureOf(member),
    ]
      .filter(Boolean)
      .join(' '),
  );
  return list.length > 0 ? [fill(template, { list: list.join('; ') })] : [];
}

/** All that the drawing says, as one paragraph a class. */
export function diagramInWords(diagram: Diagram): string[] {
  const relations = relationsOf(diagram);
  return boxesOf(diagram).map(({ name, kind, attributes, methods }) => {
    const own = relations
      .filter(({ from }) => from === name)
      .map(({ kind: relation, to, attribute = '', multiplicity = '' }) =>
        relation === 'extends' || relation === 'implements'
          ? fill(diagramText[relation], { name: to })
          : fill(diagramText.link[relation], {
              name: to,
              attribute,
              multiplicity: diagramText.multiplicity[multiplicity] ?? multiplicity,
            }),
      );
    const members = [...listOf(attributes, diagramText.attributes), ...listOf(methods, diagramText.methods)];
    return [fill(diagramText.kind[kind], { name }), ...own, ...members].join(' ');
  });
}

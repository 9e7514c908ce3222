import type { ComponentChildren, JSX, Ref } from 'preact';
import { exerciseText } from '#text/exercise.ts';
import { fill } from '../../i18n/template.ts';
import { routeTo, routeToModule } from '../../routing/routes.ts';
import { Icon } from '../../stage/icon.tsx';
import type { PlayerState } from '../../stage/player.ts';
import { checkedSlot, passedSlot } from '../../work/slots.ts';
import { useWork } from '../../work/use-work.ts';
import { work } from '../../work/work.ts';
import { useComments } from '../comments/use-comments.ts';
import type { ExerciseData } from '../exercise-data.ts';

interface Props {
  data: ExerciseData;
  state?: PlayerState | undefined;
  /** A saved result is not this press's result, so the attribute is left off while a check runs. */
  isChecking?: boolean | undefined;
  /** Its desk has not been loaded yet. */
  isWaiting?: boolean;
  sectionRef?: Ref<HTMLElement>;
  children: ComponentChildren;
}

/** The title, the task and the public `data-` attributes that every kind of exercise has. */
export function ExerciseSection(props: Props): JSX.Element {
  const { data, state = 'idle', isChecking, isWaiting, sectionRef = null, children } = props;
  const isLoaded = useWork();
  const comments = useComments();
  const checked = isLoaded && !isChecking ? work.get(checkedSlot(data.id)) : undefined;
  return (
    <section
      ref={sectionRef}
      id={data.id}
      class="exercise"
      aria-labelledby={`${data.id}-title`}
      data-exercise={data.copyOf ?? data.id}
      data-core={data.isCore ? '' : undefined}
      data-aquarium-step={'courseVersions' in data ? '' : undefined}
      data-state={state}
      data-waiting={isWaiting ? '' : undefined}
      data-check={checked && (checked.passed ? 'passed' : 'failed')}
    >
      <header class="exercise-task" data-task>
        <p class="kicker">
          <a href={data.copyOf ? `${routeToModule(Number.parseInt(data.number, 10))}#${data.copyOf}` : `#${data.id}`}>
            {fill(exerciseText.number, { number: data.number })}
          </a>
          {data.isCore !== undefined && (
            <span class={data.isCore ? 'core-mark' : 'core-mark is-optional'}>
              {data.isCore ? exerciseText.core : exerciseText.optional}
            </span>
          )}
          {'courseVersions' in data && <a href={routeTo('aquarium/')}>{exerciseText.aquariumStep}</a>}
          {isLoaded && work.get(passedSlot(data.id)) && (
            <span class="passed-mark">
              <Icon name="tick" />
              {exerciseText.passed}
            </span>
          )}
        </p>
        <h3 id={`${data.id}-title`}>{data.title}</h3>
        {comments && <comments.AnswerComments id={data.id} />}
        <div dangerouslySetInnerHTML={{ __html: data.taskHtml }} />
        {data.formulaHtml && <div class="task-formula" dangerouslySetInnerHTML={{ __html: data.formulaHtml }} />}
      </header>
      {children}
    </section>
  );
}

import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { exerciseText } from '#text/exercise.ts';
import { CodeEditor, type LineMark } from '../editor/code-editor.ts';
import { markedPlace } from '../feedback/found.ts';
import { fill } from '../i18n/template.ts';
import { UNTRANSLATED } from '../i18n/untranslated.ts';
import type { Place } from '../runner/fault.ts';
import { isP5Sketch } from '../runner/program.ts';
import { useModule } from '../stage/hooks.ts';
import { Icon } from '../stage/icon.tsx';
import { Tabs } from '../stage/tabs.tsx';
import { askedPlace } from './asked-place.ts';
import { useComments } from './comments/use-comments.ts';
import type { Desk } from './desk.ts';
import { FileNotices } from './files/file-notices.tsx';
import { Offers } from './files/offers.tsx';

/** Where the method that the reader is pointing at stands, in the code that is running. */
function pointedMethod({ player, lastRun, files }: Desk): (Place & { endLine: number }) | undefined {
  const pointed = player.pointedAt.value;
  for (const [file, { classes }] of Object.entries((pointed && lastRun.value?.program) ?? {})) {
    const method = classes
      .find(({ name }) => name === pointed?.owner)
      ?.methods.find(({ name }) => name === pointed?.method);
    if (method && files.sources.value[file] === lastRun.value?.sources[file]) return { file, ...method };
  }
  return undefined;
}

export function EditorPane({ desk }: { desk: Desk }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<CodeEditor | undefined>(undefined);
  const { files, data } = desk;
  const tools = useModule(() => import('./project/file-tools.tsx'), desk.project !== undefined).module;
  const notices = useModule(
    () => import('./project/sketch-notices.tsx'),
    !desk.exercise && isP5Sketch(files.sources.value),
  ).module;
  const comments = useComments();
  const method = pointedMethod(desk);
  // Pointing shows the method's file for as long as it lasts, and then gives the open one back.
  const file = files.list.value.find(({ name }) => name === method?.file) ?? desk.openFile;
  const [found, wanted] = [desk.findings.found.value, desk.wantedPlace.value];
  const blamed = markedPlace({ ...found, advice: [] });

  useLayoutEffect(() => {
    const made = new CodeEditor(host.current as HTMLElement, {
      sources: () => files.sources.value,
      edit: (name, text) => files.edit(name, text),
      run: () => desk.run(),
    });
    editor.current = made;
    return () => made.destroy();
  }, []);

  useLayoutEffect(() => {
    const label = fill(exerciseText.editor, { file: file.name, title: data.title });
    // The text is read afresh: a render can be a keystroke behind, and must not undo it.
    const text = files.sources.peek()[file.name] ?? '';
    editor.current?.show({ key: file.slot.key, name: file.name, text, isReadOnly: file.isLocked, label });
  }, [file.slot.key, file.text]);

  useLayoutEffect(() => {
    const isAsRun = (desk.lastRun.value?.sources[file.name] ?? file.text) === file.text;
    const markOf = (place: Place | undefined, kind: LineMark['kind'], to = place?.line ?? 0): LineMark[] =>
      isAsRun && place?.file === file.name ? [{ from: place.line, to, kind }] : [];
    editor.current?.mark([
      ...[...found.advice, found.problem, found.finding].flatMap((one) =>
        one?.place?.file === blamed?.file && one?.place?.line === blamed?.line ? [] : markOf(one?.place, 'advice'),
      ),
      ...markOf(blamed, found.isDoubt && !found.problem ? 'advice' : 'error'),
      ...markOf(method, 'method', method?.endLine),
    ]);
    if (method) editor.current?.reveal(method.line, false);
  }, [file.slot.key, found, method?.line]);

  useLayoutEffect(() => {
    if (wanted?.file === file.name) editor.current?.reveal(wanted.line, wanted.takeFocus);
  }, [wanted]);

  const asked = askedPlace.value;
  useLayoutEffect(() => {
    if (asked && asked.exercise === desk.exercise?.id) desk.show(asked, false);
  }, [asked]);

  const tabs = files.list.value.map(({ name, isLocked }) => ({
    key: name,
    label: (
      <code {...UNTRANSLATED} class={name === blamed?.file ? 'has-problem' : undefined}>
        {isLocked && <Icon name="lock" />}
        {name}
      </code>
    ),
  }));
  return (
    <>
      <div class="pane-bar file-bar">
        <Tabs label={exerciseText.files} tabs={tabs} current={file.name} onPick={(name) => desk.open(name)} />
        {desk.project && tools && (
          <tools.FileTools project={desk.project} file={file.name} onOpen={(name) => desk.open(name)} />
        )}
      </div>
      <FileNotices desk={desk} file={file} />
      {notices && <notices.SketchNotices desk={desk} />}
      <Offers desk={desk} />
      {comments && editor.current && <comments.LineComments desk={desk} file={file} editor={editor.current} />}
      <div class="editor">
        <div class="editor-host" ref={host} {...UNTRANSLATED} />
        <small class="editor-exit" aria-hidden="true">
          {exerciseText.leaveEditor}
        </small>
      </div>
    </>
  );
}

import { signal } from '@preact/signals';
import { expoText } from '#text/teachers.ts';
import { fill } from '../../i18n/template.ts';
import type { Album } from '../../runner/album.ts';
import { compile } from '../../runner/compile/compile.ts';
import { sketchPastedIn } from '../../runner/p5/recognise.ts';
import type { SourceFiles } from '../../runner/program.ts';
import type { SliderSettings } from '../../runner/protocol.ts';
import { Player } from '../../stage/player.ts';
import { slidersInMemory } from '../../stage/slider-store.ts';
import { LinkError } from '../../work/link.ts';
import { savedAlbum, savedProject } from '../../work/project.ts';
import { savedSliders } from '../../work/saved-sliders.ts';
import type { SavedWork } from '../../work/saved-work.ts';
import { readSharedWork } from '../../work/shared-work.ts';
import { PROJECT } from '../../work/slots.ts';
import type { DroppedFile } from '../../your-work/dropped-files.ts';
import type { Classes } from '../kept/classes.ts';
import { Roster, type Student } from '../roster.ts';

/** One group's aquarium. */
export interface Exhibit {
  name: string;
  files: SourceFiles;
  sliders: SliderSettings;
  album?: Album | undefined;
  /** Only a hand-in has notes. */
  work?: SavedWork;
}

/** A sketch may have been pasted in and handed in with no press of Run. */
const asRun = (files: SourceFiles): SourceFiles => sketchPastedIn(files) ?? files;

/** The aquariums at an Expo, from hand-ins and links. */
export class Exhibits {
  readonly roster = new Roster();
  readonly added = signal<Exhibit[]>([]);

  /** A group's newer hand-in takes the place of its older one. */
  async addHandIns(files: DroppedFile[]): Promise<void> {
    await this.roster.add(files);
    for (const name of this.show(this.roster.students.value)) this.roster.refuse(name, expoText.noAquarium);
  }

  /** Takes the aquariums of a class that this browser keeps. */
  async addClass(classes: Classes, id: string): Promise<void> {
    if (!classes.list.some((one) => one.id === id)) return this.roster.refuse('', expoText.noSuchClass);
    const { name, roster } = await classes.read(id);
    const without = this.show(roster.students.value);
    if (without.length > 0) this.roster.refuse(name, fill(expoText.withoutAquarium, { count: without.length }));
  }

  /** Returns the names of those who have no aquarium. */
  private show(students: Student[]): string[] {
    return students.flatMap(({ name, newest: { work } }) => {
      if (this.added.value.some((exhibit) => exhibit.work === work)) return [];
      const files = savedProject(work);
      if (Object.keys(files).length === 0) return name;
      const others = this.added.value.filter((exhibit) => !exhibit.work || exhibit.name !== name);
      this.added.value = [
        ...others,
        { name, files: asRun(files), sliders: savedSliders(PROJECT, work).read(), album: savedAlbum(work), work },
      ];
      return [];
    });
  }

  /** One link on each line, with any words in front of it as the name. */
  addLinks(text: string): void {
    for (const line of text.split('\n').filter((one) => one.trim())) {
      const start = line.search(/\S*#/);
      const name =
        line
          .slice(0, Math.max(0, start))
          .replace(/[\s:]+$/, '')
          .slice(0, 80) || fill(expoText.group, { number: this.added.value.length + 1 });
      try {
        const { files, sliders = {}, album } = readSharedWork(line.slice(Math.max(0, start))) ?? {};
        if (files) this.added.value = [...this.added.value, { name, files: asRun(files), sliders, album }];
        else this.roster.refuse(line.slice(0, 40), expoText.notALink);
      } catch (error) {
        if (!(error instanceof LinkError)) throw error;
        this.roster.refuse(name, error.message);
      }
    }
  }
}

/** Starts an exhibit in a sandbox of its own. */
export function play(
  { files, sliders, album = {} }: Exhibit,
  options: { seed?: number; drawsOnlyFish?: boolean } = {},
): Player {
  const player = new Player(slidersInMemory(sliders), [], { ...options, forgets: true, album: () => album });
  const { program, fault } = compile(files);
  if (program) player.run(program, false);
  else player.refuse(fault);
  return player;
}

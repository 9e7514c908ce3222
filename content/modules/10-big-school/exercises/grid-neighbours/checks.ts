import { type Fish, Random } from 'schooling';
import { type Attempt, at, type Check, type Failure, fishIn, pictureOf, type Situation } from 'schooling/checks';

interface Grid {
  fishIn(column: number, row: number): Fish[];
}

/** A fish that was found, by its place among the others. */
type Found = number[];
const ITSELF = -1;
const MOST_CELLS = 9;

const sightOf = ({ flock }: Situation): number => flock.sight ?? 0;

function among(x: number, y: number, offsets: number[][], sight = 50): Situation {
  const others = offsets.map(([dx = 0, dy = 0]) => at(x + dx, y + dy));
  return { me: at(x, y), others, flock: { sight, sightAngle: 360 } };
}

function ask(attempt: Attempt, situation: Situation): { found: Found | undefined; cells: number } {
  const MadeGrid = attempt.exported<new (school: Fish[], size: number) => Grid>('grid.ts', 'Grid');
  const neighboursOf = attempt.exported<(fish: Fish, grid: Grid) => unknown>('neighbours.ts', 'neighboursOf');
  const { me, others } = fishIn(situation);
  const grid = new MadeGrid([me, ...others], sightOf(situation));
  const searched = new Set<string>();
  const open = grid.fishIn.bind(grid);
  grid.fishIn = (column, row) => {
    searched.add(`${column},${row}`);
    return open(column, row);
  };
  const answer = neighboursOf(me, grid);
  const isList = Array.isArray(answer) && answer.every((fish) => fish === me || others.includes(fish));
  const found = isList ? answer.map((fish) => others.indexOf(fish)).sort((a, b) => a - b) : undefined;
  return { found, cells: searched.size };
}

/** The neighbours that are found by searching the cells that `searches` picks, counted from the fish's own. */
function foundIn(situation: Situation, searches: (across: number, down: number) => boolean = () => true): Found {
  const { me, others } = situation;
  const cell = (value: number): number => Math.floor(value / sightOf(situation));
  return others.flatMap(({ position }, index) => {
    const isSearched = searches(cell(position.x) - cell(me.position.x), cell(position.y) - cell(me.position.y));
    return isSearched && position.distanceTo(me.position) < sightOf(situation) ? [index] : [];
  });
}

const SEARCHES: [string, (across: number, down: number) => boolean][] = [
  ['own-cell-only', (across, down) => across === 0 && down === 0],
  ['skips-own-cell', (across, down) => across !== 0 || down !== 0],
  ['stops-short', (across, down) => across < 1 && down < 1],
  ['stops-short', (across) => across < 1],
  ['stops-short', (_, down) => down < 1],
  ['starts-late', (across, down) => across > -1 && down > -1],
  ['no-corners', (across, down) => across === 0 || down === 0],
  ['diagonal-only', (across, down) => across === down],
  ['one-line', (across) => across === 0],
  ['one-line', (_, down) => down === 0],
];

const random = new Random(10);
const whole = (reach: number): number => Math.round(random.between(-reach, reach));
// A sight that ends in a half puts no fish on its very rim, where < and <= would disagree.
const crowds = Array.from({ length: 40 }, (_, index) =>
  among(
    200 + whole(260),
    150 + whole(200),
    Array.from({ length: 14 }, () => [whole(70), whole(70)]),
    [40.5, 50.5, 62.5][index % 3],
  ),
);

function nameOf(attempt: Attempt, situation: Situation, found: Found): string {
  const wanted = foundIn(situation);
  if (found.includes(ITSELF)) return 'counts-itself';
  if (found.some((index) => !wanted.includes(index))) return 'whole-cells';
  if (new Set(found).size < found.length) return 'same-cell-again';
  const answers = crowds.map((crowd) => String(ask(attempt, crowd).found));
  const known = SEARCHES.find(([, searches]) =>
    crowds.every((crowd, n) => answers[n] === String(foundIn(crowd, searches))),
  );
  if (known) return known[0];
  // On the diagonal of the grid, a column and a row that have changed places are the same cell.
  return ask(attempt, among(225, 225, [[10, 10]])).found?.length === 1 &&
    ask(attempt, among(325, 75, [[10, 10]])).found?.length === 0
    ? 'swapped'
    : 'misses';
}

function judge(attempt: Attempt, situation: Situation): Failure | undefined {
  const { found } = ask(attempt, situation);
  if (!found) return { message: 'not-a-list' };
  const wanted = foundIn(situation);
  if (String(found) === String(wanted)) return undefined;
  // One other fish is nearly always enough to show it.
  const smaller =
    situation.others.length > 1 ? situation.others.map((other) => ({ ...situation, others: [other] })) : [];
  for (const one of smaller) {
    const failure = judge(attempt, one);
    if (failure) return failure;
  }
  const sight = sightOf(situation);
  return {
    message: nameOf(attempt, situation, found),
    picture: {
      ...pictureOf(situation, (other) => wanted.includes(situation.others.indexOf(other))),
      sight: { radius: sight, angle: 360 },
      cellSize: sight,
      given: { 'grid.cellSize': String(sight), 'neighbours.length': String(found.length) },
    },
  };
}

const GROUPS: Record<string, Situation[]> = {
  own: [among(175, 75, [[15, -15]]), among(155, 55, [[40, 40]])],
  sides: [
    among(175, 75, [
      [35, 0],
      [-35, 0],
      [0, 35],
      [0, -35],
    ]),
  ],
  corners: [
    among(175, 75, [
      [30, 30],
      [-30, 30],
      [30, -30],
      [-30, -30],
    ]),
  ],
  random: crowds,
};

export const checks: Check[] = [
  ...Object.entries(GROUPS).map(([id, situations]) => ({
    id,
    run(attempt: Attempt): Failure | undefined {
      for (const situation of situations) {
        const failure = judge(attempt, situation);
        if (failure) return failure;
      }
      return undefined;
    },
  })),
  {
    id: 'thrifty',
    run(attempt) {
      const cells = Math.max(...crowds.map((crowd) => ask(attempt, crowd).cells));
      return cells > MOST_CELLS ? { message: 'too-many-cells', values: { cells } } : undefined;
    },
  },
];

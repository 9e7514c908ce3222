/** The name and the one-line explanation of every setting. The lab and the JSON Schema both show them. */
export const parameterText = {
  count: { label: 'Count', help: 'How many fish. Type up to 5,000.' },
  separation: { label: 'Separation', help: 'Steer away from those that are too close.' },
  alignment: { label: 'Alignment', help: 'Swim the same way as the neighbours.' },
  cohesion: { label: 'Cohesion', help: 'Steer towards the centre of the neighbours.' },
  sight: { label: 'Sight', help: 'How far a fish can see.' },
  sightAngle: { label: 'Sight angle', help: 'How wide it sees, in degrees. 360 is all around.' },
  maxNeighbours: { label: 'Most neighbours', help: 'Only this many of the nearest count.' },
  separationRadius: { label: 'Separation radius', help: 'A neighbour nearer than this is too close.' },
  separationMode: { label: 'Several pushes', help: 'How the pushes from close neighbours become one.' },
  minSpeed: { label: 'Lowest speed', help: 'A fish never swims slower, in units a step.' },
  maxSpeed: { label: 'Top speed', help: 'A fish never swims faster, in units a step.' },
  maxTurn: { label: 'Sharpest turn', help: 'Degrees in one step. Try 4 for wide curves.' },
  role: { label: 'Role', help: 'Prey flees from hunters. Hunters chase prey.' },
  flee: { label: 'Flee', help: 'How hard prey steers away from hunters in sight.' },
  chase: { label: 'Chase', help: 'How hard a hunter steers towards prey in sight.' },
  catchRadius: { label: 'Catch radius', help: 'Prey this near is eaten. At 0, hunters only chase.' },
  formation: { label: 'Formation', help: 'Where the fish are when the run starts.' },
  startSpeed: { label: 'Starting speed', help: 'Their speed at step 0. Unset, it is midway between the limits.' },
  name: { label: 'Name', help: 'What the flock is called.' },
  colour: { label: 'Colour', help: 'What colour its fish are drawn in.' },
  size: { label: 'Length', help: 'From nose to tail. No rule uses it.' },
  fish: { label: 'Exact start', help: 'One [x, y, vx, vy] for each fish. It overrides count and formation.' },

  edges: { label: 'Edges', help: 'What happens to a fish at the edge of the tank.' },
  width: { label: 'Width', help: 'In world units, whatever the size of your screen.' },
  height: { label: 'Height', help: 'In open water, the size only sets where fish start.' },
  margin: { label: 'Margin', help: 'How far from the wall a fish starts to turn.' },
  edgeTurn: { label: 'Edge turn', help: 'How hard it turns there.' },
  timeStep: { label: 'Time step', help: 'How much of its velocity a fish moves in a step.' },
  current: { label: 'Current', help: "The water's own velocity, as [x, y]." },
  currentX: { label: 'Current across', help: 'The water carries everything right, or left below 0.' },
  currentY: { label: 'Current down', help: 'The water carries everything down, or up below 0.' },
  obstacles: { label: 'Rocks', help: 'Fish steer round them, and never get inside.' },
  seed: { label: 'Seed', help: 'The same seed and settings give the same run.' },
};

export const choiceText = {
  edges: { turn: 'Turn', bounce: 'Bounce', wrap: 'Wrap', open: 'Open' },
  role: { prey: 'Prey', hunter: 'Hunter' },
  separationMode: { sum: 'Sum', mean: 'Mean', inverse: 'Inverse' },
  formation: { random: 'Random', cluster: 'Cluster', ring: 'Ring', grid: 'Grid', line: 'Line' },
};

/** What the choice that is made does. */
export const choiceHelp = {
  edges: {
    turn: 'Fish steer back when they come near the glass.',
    bounce: 'Fish bounce off the glass like balls.',
    wrap: 'A fish that leaves comes in on the other side.',
    open: 'There is no glass, and the camera follows the school.',
  },
  separationMode: {
    sum: 'The pushes add up, so a crowd pushes harder.',
    mean: 'A crowd pushes no harder than one neighbour.',
    inverse: 'The closer a neighbour is, the harder it pushes.',
  },
};

export const measureText = {
  count: 'Count',
  meanSpeed: 'Mean speed',
  speedDeviation: 'Deviation of speed',
  meanDistance: 'Mean distance',
  distanceDeviation: 'Deviation of distance',
  order: 'Order',
};

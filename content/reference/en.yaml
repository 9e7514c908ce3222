# The groups of the reference page. Every export of the library must be in one.
Vectors and numbers: [Vector, degrees, radians, random, Random, noise]
The tank:
  [
    show,
    Scene,
    slider,
    pointer,
    Pointer,
    click,
    isKeyDown,
    trails,
    Pen,
    Colour,
  ]
Fish and flocks:
  [Fish, Flock, FlockOptions, Species, Role, SeparationMode]
The aquarium: [Aquarium, AquariumOptions, Edges, Food, Obstacle]
Measuring:
  [order, statistics, Statistics, EXACT_DISTANCE_LIMIT, NeighbourGrid]
Outside the site: [connectTank, Tank, ParameterError]

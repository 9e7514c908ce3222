title: Build the algorithm
task: |
  These lines are the whole program for a school, as pseudocode. Sort them so that it works: drag them, or use the arrow
  buttons.

  A line belongs to the nearest line above it that starts further left. More than one answer is right.
lines:
  every-step: "Repeat, 60 times a second:"
  each-decides: "  For each fish in the tank:"
  look: "    Go through all the other fish, and list those it can see"
  separation: "    Calculate separation from the list"
  alignment: "    Calculate alignment from the list"
  cohesion: "    Calculate cohesion from the list"
  add: "    Add the three to its velocity, to get its new velocity"
  limit: "    Keep the new velocity within the speed limits"
  each-moves: "  When all have decided, for each fish:"
  move: "    Add its new velocity to its position"
hints:
  - Start with the line that everything else is inside. It is the one that stands furthest left.
  - There are two loops over the fish. In the first, each fish looks and decides. In the second, each fish moves.
  - "In the first loop, ask of each line: what does it need? The rules need the list. The sum needs the rules. The limit needs the sum."
success: That is the whole algorithm. It does not matter which rule comes first, since the sum is the same.
checks:
  loops: The loops are in place
  look: It looks before it steers
  add: It adds, then limits
  move: Moving comes last
messages:
  repeat-first: All of this has to happen on every step, so one line must stand above all the others.
  outside-loop: One of the lines is about a single fish, but stands outside both loops. Which fish would it be about?
  moves-first:
    says: The fish are told to move “when all have decided”, but at that line none has decided yet.
    order:
      [
        every-step,
        each-moves,
        move,
        each-decides,
        look,
        separation,
        alignment,
        cohesion,
        add,
        limit,
      ]
  rule-before-look:
    says: A rule is calculated from the list of neighbours, but at that line the list has not been made yet.
    order:
      [
        every-step,
        each-decides,
        separation,
        look,
        alignment,
        cohesion,
        add,
        limit,
        each-moves,
        move,
      ]
  add-too-early:
    says: The three rules are added up before all three have been calculated.
    order:
      [
        every-step,
        each-decides,
        look,
        separation,
        alignment,
        add,
        cohesion,
        limit,
        each-moves,
        move,
      ]
  limit-too-early:
    says: The speed is limited before the rules are added, so the rules can push it past the limit again.
    order:
      [
        every-step,
        each-decides,
        look,
        separation,
        alignment,
        cohesion,
        limit,
        add,
        each-moves,
        move,
      ]
  moves-too-early:
    says: A fish moves while others are still deciding, so they would react to where it will be, not where it is.
    order:
      [
        every-step,
        each-decides,
        look,
        separation,
        alignment,
        cohesion,
        add,
        limit,
        move,
        each-moves,
      ]
  limit-too-late: The fish moves before its speed is limited, so it can swim faster than the limit.
  decides-too-late:
    says: Part of the deciding is in the loop that moves the fish. By then, some have already moved.
    order:
      [
        every-step,
        each-decides,
        look,
        separation,
        alignment,
        cohesion,
        each-moves,
        add,
        limit,
        move,
      ]

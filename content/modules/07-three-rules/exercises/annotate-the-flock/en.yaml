title: Explain the flock
task: |
  This program works, but its methods have useless names and no comments. Replace each `// ?` with a sentence of your own.

  For the three rules, say **which rule it is**, and how you can tell from the code. For `steer`, say what it does with
  them. Do not change the code itself.
goal: The school swims exactly as before. Comments are for people, and the computer skips them.
hints:
  - Click a fish in the tank and pause. Point at one of its arrows, and the method that made it lights up.
  - Only one of the rules uses velocities. Only one of them cares how far away a neighbour is.
  - "`ruleC` adds up the arrows from this fish to the others, and takes their mean. That mean points at the centre of the neighbours."
success: All three rules have their right names. A check cannot judge your sentences, so read them aloud to someone, or compare with the solution.
checks:
  ruleA: "`ruleA` is explained"
  ruleB: "`ruleB` is explained"
  ruleC: "`ruleC` is explained"
  steer: "`steer` is explained"
  unchanged: The code still works
messages:
  no-comment: "`{method}` has no comment yet. Write one on the line above it, after `//`."
  too-short:
    says: Say a little more about `{method}`. Write at least {words} words, for someone who has not read this page.
    edit: |
      - // Alignment: it is the only rule that looks at velocities.
      - // It closes a tenth of the gap to the others' mean velocity.
      + // alignment

      - // Separation: only fish closer than 16 count, and each arrow
      - // points from the other fish to this one, so away from it.
      + // ?

      - // Cohesion: the mean of the arrows to the others points at
      - // their centre. The fish takes a tiny step that way.
      + // ?

      - // Adds the three rules to the turn at the edge. A lone fish
      - // skips them, because two of them would divide by zero.
      + // ?
  not-named:
    says: Your comment on `{method}` does not say which rule it is. Use its name, separation, alignment or cohesion.
    edit: |
      - // Alignment: it is the only rule that looks at velocities.
      - // It closes a tenth of the gap to the others' mean velocity.
      + // goes through the others and adds something up

      - // Separation: only fish closer than 16 count, and each arrow
      - // points from the other fish to this one, so away from it.
      + // ?

      - // Cohesion: the mean of the arrows to the others points at
      - // their centre. The fish takes a tiny step that way.
      + // ?

      - // Adds the three rules to the turn at the edge. A lone fish
      - // skips them, because two of them would divide by zero.
      + // ?
  wrong-rule:
    says: "`{method}` is not the rule that your comment says it is. Does it use positions or velocities? Does it steer towards the others, or away?"
    edit: |
      - // Separation: only fish closer than 16 count, and each arrow
      + // Cohesion: only fish closer than 16 count, and each arrow

      - // Cohesion: the mean of the arrows to the others points at
      + // Separation: the mean of the arrows to the others points at
  renamed: The check cannot find `{method}`. A better name would be an improvement, but keep this one for now.
  code-changed:
    says: The fish no longer steer as they did. Has a line of code been changed, or is one now behind a `//`?
    edit: |
      - return this.turnAtEdge()
      -   .plus(this.ruleA(others))
      -   .plus(this.ruleB(others))
      -   .plus(this.ruleC(others));
      + return (
      +   this.turnAtEdge()
      +     .plus(this.ruleA(others))
      +     // .plus(this.ruleB(others))
      +     .plus(this.ruleC(others))
      + );
words:
  separation: [separat, seperat]
  alignment: [align, allign]
  cohesion: [cohes, coheis]

title: Annotate the flock
task: |
  This program works, but its author gave the methods useless names and wrote no comments. Replace each `// ?` with a
  sentence of your own. For the three rules, say **which rule it is** and what in the code gave it away. For `steer`,
  say what it does with them. Leave the code itself as it is.
goal: The school swims exactly as before. Comments are for people, and the computer skips them.
hints:
  - Click a fish in the tank and pause. Point at one of its arrows, and the method that made it lights up.
  - Only one of the rules uses velocities. Only one of them cares how far away a neighbour is.
  - "`ruleC` adds up the arrows from this fish to the others, and takes their mean. That mean points at the centre of the neighbours."
success: All three rules are named rightly. A check cannot judge your sentences, so read them aloud to someone, or compare with the solution.
checks:
  ruleA: "`ruleA` is explained"
  ruleB: "`ruleB` is explained"
  ruleC: "`ruleC` is explained"
  steer: "`steer` is explained"
  unchanged: The code still works
messages:
  no-comment: "`{method}` has no comment yet. Write one on the line above it, after `//`."
  too-short: Say a little more about `{method}`. Write at least {words} words, for someone who has not read this page.
  not-named: Your comment on `{method}` does not say which rule it is. Use its name, separation, alignment or cohesion.
  wrong-rule: "`{method}` is not the rule that your comment says it is. Does it use positions or velocities? Does it steer towards the others, or away?"
  renamed: The check cannot find `{method}`. A better name would be an improvement, but keep this one for now.
  code-changed: The fish no longer steer as they did. Has a line of code been changed, or ended up behind a `//`?
words:
  separation: [separat, seperat]
  alignment: [align, allign]
  cohesion: [cohes, coheis]

title: Add sliders, and find a balance
task: |
  These fish have your three rules, and bad strengths. Give separation and alignment a slider each, like the one that
  cohesion has. Then move the three until the school looks natural.

  The check uses the sliders as you leave them. It needs an order of 0.7 or more, with fish that stay together but do not lie on top of
  each other.
goal: Three sliders, one for each rule, set so that the fish form a calm school.
hints:
  - Copy the three lines of the cohesion slider. Each copy needs a label of its own, and must set its own strength.
  - The rules need very different numbers. Try 0 to 0.3 for separation, and 0 to 0.5 for alignment.
  - Bring cohesion down to about 0.002 first. Then lower separation until the shaking stops, and raise alignment until they agree.
success: Three sliders and a natural school. There is no single right balance. Real species have each found their own.
checks:
  sliders: A slider for each rule
  order: They swim the same way
  gap: They keep apart
  company: They stay together
messages:
  no-slider: No slider changes the strength of {rule} yet.
  not-connected:
    says: There is a slider called “{label}”, but moving it changes nothing. Does its function put `value` into the flock?
    edit: |
      - slider('Separation', 0, 0.3, 0.05, (value) => {
      -   herring.separation = value;
      - });
      + slider('Separation', 0, 0.3, 0.05);
  no-such-attribute:
    says: You set `{name}`, but a flock has no attribute by that name, so no rule reads it. Check the spelling.
    edit: |
      - herring.separation = value;
      + herring.seperation = value;
  wrong-rule:
    says: The slider called “{label}” changes another rule's strength. Is there a word left over from the line you copied?
    edit: |
      - herring.alignment = value;
      + herring.separation = value;
  no-order:
    says: The sliders work, but the order is only {order}. Click a fish, and see which arrow is much longer than the others.
    sliders: { Cohesion: 0.015, Separation: 0.3, Alignment: 0.01 }
  almost-order: The order is {order}, so they nearly agree. A little more of one rule, or less of another, should be enough.
  crowded:
    says: They swim the same way, but on top of each other. The nearest neighbour is only {gap} units away.
    sliders: { Separation: 0 }
  scattered: They swim the same way, but each has only {company} others within 60 units.
words:
  separation: [sep]
  alignment: [ali, alli]
  cohesion: [coh]

title: Find the balance
task: |
  Move the sliders until the fish school. Start with the rule that was too strong.

  The strength of alignment is 1/k, and that of cohesion is 1/m. “Most neighbours” is how many a fish reacts to.

  From second 10 to 15, the check needs:

  - an **order of 0.8** or more,
  - **7 units** or more from each fish to the nearest one,
  - **5 fish** or more within 60 units.
goal: The fish gather, keep a little apart, and swim the same way.
hints:
  - Click a fish and compare its three arrows. Is one of them much longer than the others?
  - Change one slider at a time, then press Restart ↺. The plot keeps the last run, so you can see if it helped.
  - Separation must be about twenty times weaker. If the fish then lie on top of each other, make cohesion weaker too, with a larger m.
success: A school! The rules were right from the start. What was missing was the balance between them.
checks:
  order: They swim the same way
  gap: They keep apart
  company: They stay together
messages:
  no-order:
    says: The order is {order}, so the fish still swim in all directions. Is separation still too strong?
    sliders: { Alignment divisor k: 40 }
  almost-order: The order is {order}. They are starting to agree, but something still pushes them around. Can separation be a little weaker, or alignment stronger, with a smaller k?
  crowded:
    says: They swim the same way, but on top of each other. The nearest neighbour is only {gap} units away. Can separation be a little stronger, or cohesion weaker, with a larger m?
    sliders: { Separation strength: 0 }
  scattered:
    says: They swim the same way, but each has only {company} others within 60 units. That is too spread out for a school.
    sliders:
      {
        Separation strength: 0.01,
        Separation distance D: 60,
        Cohesion divisor m: 1000,
      }

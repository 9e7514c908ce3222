title: Find the balance
task: |
  Move the sliders until the fish school. Two strengths are set as fractions: alignment's is 1/k, and cohesion's is 1/m.

  From second 10 to second 15, the check needs:

  - an **order of 0.8** or more,
  - **at least 7** from each fish to its nearest neighbour,
  - **at least 5** other fish within 60.
goal: The fish gather, keep a little apart, and swim the same way.
hints:
  - Click a fish and compare its three arrows. Is one of them much longer than the others?
  - Change one slider at a time, then press Restart. The plot keeps the last run, so you can see if it helped.
  - Separation must be about twenty times weaker. If the fish then lie on top of each other, make cohesion weaker too, with a larger m.
success: A school! The rules were right from the start. What was missing was the balance between them.
checks:
  order: They swim the same way
  gap: They keep apart
  company: They stay together
messages:
  no-order:
    says: The order is {order}, so the fish still swim every way. Something keeps pushing them in new directions.
    sliders: { Alignment divisor k: 40 }
  almost-order: The order is {order}. They are starting to agree, but something still pushes them around.
  crowded:
    says: They swim the same way, but on top of each other. The nearest neighbour is only {gap} units away.
    sliders: { Separation strength: 0 }
  scattered:
    says: They swim the same way, but each has only {company} others within 60 units. That is too spread out for a school.
    sliders:
      {
        Separation strength: 0.01,
        Separation distance D: 60,
        Cohesion divisor m: 1000,
      }

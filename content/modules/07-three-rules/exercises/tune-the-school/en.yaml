title: Tune the school
task: |
  The same three formulas, with sliders for D, k and m, and for a **strength** that separation is multiplied by. “Most
  neighbours” limits how many a fish reacts to. Make the fish school. The check watches from the 10th to the 15th second. It wants an **order of 0.8** or more, with each
  fish **at least 7 units** from its nearest neighbour, and **at least 5** others within 60.
goal: The fish gather, keep a little apart, and swim the same way.
hints:
  - Click a fish and compare its three arrows. Is one of them drowning out the others?
  - Change one slider at a time, then press Restart. The plot keeps the previous run, so you can see if it helped.
  - Separation needs to be about twenty times weaker. If the fish then overlap, weaken cohesion too, with a larger m.
success: A school! The rules were right all along. What was missing was the balance between them.
checks:
  order: They swim the same way
  gap: They keep apart
  company: They stay together
messages:
  no-order:
    says: The order is {order}, so the fish still swim every way. Something keeps knocking them off course.
    sliders: { Alignment divisor k: 40 }
  almost-order: The order is {order}. They are starting to agree, but something still jostles them.
  crowded:
    says: They swim the same way, but on top of each other. The nearest neighbour is only {gap} units away.
    sliders: { Separation strength: 0 }
  scattered:
    says: They swim the same way, but each has only {company} others within 60 units. That is traffic, not a school.
    sliders:
      {
        Separation strength: 0.01,
        Separation distance D: 60,
        Cohesion divisor m: 1000,
      }

brief: |
  **Invent a fourth rule for your fish, and find out what it does to the school.**

  1. **Plan** the rule in words and pseudocode, and predict what will happen.
  2. **Build** it into your own aquarium, with a slider for its strength.
  3. **Test** it in at least three runs: without the rule, with a weak rule, and with a strong one.
  4. **Report** what you made and what you found.

  A small rule that you understand well is better than a large one that you do not. Do steps 1 to 3 in class, and step 4
  at home.

# The keys are in students' saved work, so they must never change.
levels:
  started: Started
  good: Good
  strong: Strong
rubric:
  plan:
    title: My plan
    started: I can say what my rule should do.
    good: I say what it looks at, what it wants and how hard it tries. I have pseudocode and a prediction.
    strong: My pseudocode also covers the special cases, and I give a reason for my prediction.
  code:
    title: My code
    started: My aquarium runs, but the rule does not do what I planned yet.
    good: My rule is a method of its own. It works, and it has a slider.
    strong: It also works in the special cases. My names are clear, and nothing is written twice.
  classes:
    title: My classes
    started: I can name my classes, and their attributes and methods.
    good: I explain what each class inherits and overrides, and it matches my diagram.
    strong: I explain why I chose this design, and compare it with another one.
  test:
    title: My experiment
    started: I have run my rule, and I describe what I saw.
    good: I have three runs where only my slider differs, and I compare their numbers.
    strong: I also try more strengths, or another number of fish, to see if my result is still true.
  conclusion:
    title: My conclusion
    started: I say what happened.
    good: I compare the result with my prediction, and explain why the school behaves as it does.
    strong: I also say how my model differs from real animals, and what I would test next.

# Each section has some of the student's notes, and may have one part that is made from their work.
report:
  - { title: My rule, notes: [my-rule] }
  - { title: My prediction, notes: [project-question] }
  - { title: My classes, part: diagram, notes: [project-design] }
  - { title: The rule in code, part: rule }
  - { title: My experiment, part: plots, notes: [project-result] }
  - { title: Conclusion, notes: [project-conclusion] }
  - { title: How I judge my work, part: rubric }
  - { title: All my code, part: code }

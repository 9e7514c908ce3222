title: How are Flock and Fish related?
task: |
  Finish the model. A flock has **any number of fish**. The three strengths, `separation`, `alignment` and `cohesion`, are
  the same for all of them, so they should be stored **once**. And each fish must be able to **reach** them. Choose the
  kinds of link that you can give a reason for.
hints:
  - Is a flock a kind of fish? Is a fish a kind of flock? If neither, this is a job for attributes, not for `extends`.
  - Give `Flock` an attribute of the type `Fish[]`. A menu then appears, for the kind of link.
  - The strengths are three `number` attributes of `Flock`. To reach them, `Fish` needs an attribute of the type `Flock`.
success: The flock gathers its fish, and each fish knows its flock. That is what `this.flock.cohesion` means.
checks:
  holds: A flock holds its fish
  strengths: The strengths are stored once
  knows: A fish knows its flock
messages:
  no-class: The diagram needs both `Flock` and `Fish`.
  inherits:
    says: One of your classes extends the other. Try the “is a” test on it.
    edit: |
      - export class Flock {
      + export class Flock extends Fish {
  no-list: No attribute of `Flock` has a type with `Fish` in it, so the flock holds no fish objects. Which type holds any number of them?
  only-one: Your flock holds a single fish. Which type holds any number of them?
  only-knows:
    says: A plain association says that the flock knows some fish. But they are what it consists of.
    edit: |
      - fish: Fish[] = []; // @aggregation
      + fish: Fish[] = [];
  in-each-fish: With `{name}` in `Fish`, a slider would have to change it in every fish.
  no-strength: "`Flock` has no `{name}` yet."
  cannot-reach: A fish has no way to reach its flock's strengths.
  fish-owns-flock: Your diagram says that the flock is a part of the fish. The fish only needs to know it.

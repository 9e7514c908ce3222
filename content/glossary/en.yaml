vector:
  {
    module: 1,
    means: "An arrow, given by two numbers: how far it goes to the right, and how far down.",
  }
component:
  { module: 2, means: "One of a vector's two numbers, x or y." }
position:
  {
    module: 1,
    everyday: true,
    means: "Where something is, as the vector from the top left corner to it.",
  }
velocity:
  {
    module: 1,
    forms: [velocities],
    means: "How far something moves in one step, and which way. It is a vector.",
  }
step:
  {
    module: 1,
    everyday: true,
    means: "One tick of the tank's clock. There are 60 in a second.",
  }
class:
  {
    module: 1,
    everyday: true,
    means: "The description of a kind of object: which attributes it has, and which methods.",
  }
object:
  {
    module: 1,
    means: "One thing made from a class with `new`. It has its own value for each attribute.",
  }
attribute:
  {
    module: 1,
    means: "A variable that belongs to an object, such as `x` in a vector. Also called a field.",
  }
constructor:
  {
    module: 1,
    means: "The code that `new` runs, to give a new object its first values.",
  }
method:
  {
    module: 1,
    means: "A function that belongs to an object, and is called with a dot: `a.plus(b)`.",
  }
type:
  {
    module: 1,
    everyday: true,
    means: "What kind of value something is, such as `number` or `Vector`. It is written after a colon.",
  }
class diagram:
  {
    module: 3,
    means: "A drawing with one box for each class: its name, then its attributes, then its methods.",
  }
UML:
  {
    module: 3,
    means: "The Unified Modeling Language: the agreed way to draw classes and objects.",
  }

parameter:
  {
    module: 2,
    means: "A name for a value that a method is given when it is called.",
  }
argument:
  {
    module: 2,
    means: "The value that a call gives to a parameter. In `v.times(3)`, it is 3.",
  }
return value:
  {
    module: 2,
    means: "What a method gives back to the code that called it.",
  }
scaling:
  {
    module: 2,
    means: "Multiplying a vector by a number. It changes the length, and keeps the line it lies along.",
  }
length:
  {
    module: 2,
    everyday: true,
    means: "How long a vector is, by Pythagoras.",
  }
speed:
  {
    module: 2,
    everyday: true,
    means: "The length of a velocity. It is a number, with no direction.",
  }
distance:
  {
    module: 2,
    everyday: true,
    means: "The length of the arrow from one position to another.",
  }
unit vector:
  { module: 2, means: "A vector of length 1. It is a pure direction." }
normalize:
  {
    module: 2,
    forms: [normalizing],
    means: "To divide a vector by its own length, which gives the unit vector that points the same way.",
  }
zero vector:
  {
    module: 2,
    means: "The vector (0, 0). It has length 0 and no direction.",
  }
NaN:
  {
    module: 2,
    means: "“Not a number”: what 0 / 0 gives. Any sum with NaN in it is NaN too.",
  }

library:
  {
    module: 3,
    forms: [libraries],
    means: "Code that is written once, for other programs to use.",
  }
abstraction:
  {
    module: 3,
    means: "Using something by what it does, without having to think about how it does it.",
  }
reference:
  {
    module: 3,
    everyday: true,
    means: "What a variable holds when it names an object: the way to it, not a copy of it.",
  }
immutable:
  {
    module: 3,
    means: "Never changed after it is made. Such an object is safe to share.",
  }
encapsulation:
  {
    module: 3,
    means: "Keeping an object's attributes behind its methods, so that it can keep its own rules.",
  }
private:
  {
    module: 3,
    means: "Only to be used by the code inside the class. UML marks it with a minus.",
  }
public:
  { module: 3, means: "For any code to use. UML marks it with a plus." }
test:
  {
    module: 3,
    everyday: true,
    means: "Code that runs other code on a case whose answer you know, and compares.",
  }
edge case:
  {
    module: 3,
    means: "An input at the border of what can happen, such as the zero vector or an empty list.",
  }

object diagram:
  {
    module: 4,
    means: "A drawing of some objects and their values at one moment.",
  }
state:
  {
    module: 4,
    everyday: true,
    means: "The values that an object's attributes have right now.",
  }
heading:
  {
    module: 4,
    everyday: true,
    means: "The angle that a vector points at, measured clockwise from the x axis.",
  }
radian:
  {
    module: 4,
    means: "The unit that code measures angles in. A whole turn is 2π, about 6.28.",
  }
steering vector:
  {
    module: 4,
    means: "A small change that a fish adds to its velocity.",
  }
association:
  {
    module: 4,
    means: "One object knows another. UML draws it as a plain arrow.",
  }
aggregation:
  {
    module: 4,
    means: "A whole collects parts that can also exist without it. UML draws an empty diamond.",
  }
composition:
  {
    module: 4,
    means: "A whole is made of parts that belong to it alone, and end when it ends. UML draws a filled diamond.",
  }
multiplicity:
  {
    module: 4,
    forms: [multiplicities],
    means: "How many objects are at the end of a link: `1`, or `*` for any number.",
  }

inheritance:
  {
    module: 5,
    forms: [inherit, inherited],
    means: "A class gets all the attributes and methods of another, and adds its own. It is written with `extends`.",
  }
superclass:
  { module: 5, means: "The general class that is inherited from." }
subclass:
  {
    module: 5,
    means: "The more special class that inherits. Each of its objects is also one of the superclass.",
  }
generalisation:
  {
    module: 5,
    means: "Moving what several classes share up into a common superclass.",
  }
specialisation:
  {
    module: 5,
    means: "Making a new subclass for a more special kind of thing.",
  }
model:
  {
    module: 5,
    everyday: true,
    means: "A simplified picture of something, which keeps only what matters for a purpose.",
  }

override:
  {
    module: 6,
    forms: [overriding, overridden],
    means: "To write a method in a subclass with the same name as an inherited one, so that it is used instead.",
  }
dynamic binding:
  {
    module: 6,
    means: "Which method a call reaches is decided while the program runs, by the class of the object.",
  }
polymorphism:
  {
    module: 6,
    means: "The same call does different things for objects of different classes.",
  }
overloading:
  {
    module: 6,
    forms: [overload],
    means: "One method name with several signatures, for different arguments.",
  }
signature:
  {
    module: 6,
    means: "A method's name, its parameters and their types, and the type it returns.",
  }
static binding:
  {
    module: 6,
    means: "A choice that the compiler makes before the program runs, from the types written in the code.",
  }
compiler:
  {
    module: 6,
    means: "The program that reads your code, checks its types, and translates it before it runs.",
  }

emergence:
  {
    module: 7,
    means: "Many simple parts together do something that none of them was told to do.",
  }
sight: { module: 7, everyday: true, means: "How far a fish can see." }
neighbour:
  { module: 7, means: "A fish of its own flock that a fish can see." }
separation:
  {
    module: 7,
    everyday: true,
    means: "The rule: steer away from neighbours that are too close.",
  }
alignment:
  {
    module: 7,
    everyday: true,
    means: "The rule: steer to match the neighbours' mean velocity.",
  }
cohesion:
  {
    module: 7,
    everyday: true,
    means: "The rule: steer towards the centre of the neighbours.",
  }
protected zone:
  {
    module: 7,
    means: "The small circle around a fish, inside which others are too close.",
  }
order:
  {
    module: 7,
    everyday: true,
    means: "How well a school agrees on a direction: 1 when all swim the same way, near 0 when they swim every way.",
  }
algorithm:
  {
    module: 7,
    means: "A list of steps, exact enough for a computer to follow.",
  }
pseudocode:
  {
    module: 7,
    means: "An algorithm in plain words, laid out like code.",
  }
strength:
  {
    module: 7,
    everyday: true,
    means: "The number that a rule's vector is multiplied by.",
  }

visual zone: { module: 8, means: "The area that a fish can see." }
sight angle:
  {
    module: 8,
    means: "How wide a fish sees, counting both sides. The rest is its blind spot.",
  }

seek:
  {
    module: 9,
    everyday: true,
    means: "To steer by the velocity you want, straight at a target, minus the velocity you have.",
  }
vector field:
  {
    module: 9,
    means: "A vector for every position, such as the water's velocity all over the tank.",
  }
state machine:
  {
    module: 9,
    means: "Something that is in one of a few states, with rules for when it changes to another.",
  }

mean:
  {
    module: 7,
    everyday: true,
    means: "The sum of some values, divided by how many there are.",
  }
standard deviation:
  { module: 10, means: "How far a typical value lies from the mean." }
all pairs:
  {
    module: 10,
    means: "Finding neighbours by letting every fish look at every other.",
  }
cell:
  {
    module: 10,
    everyday: true,
    means: "One square of a grid, with a list of the fish in it.",
  }
grid:
  {
    module: 10,
    everyday: true,
    means: "A tank cut into square cells, so that a fish need only search those near it.",
  }
kernel:
  {
    module: 10,
    means: "The small part of a program where nearly all its time is spent, written for speed.",
  }
SIMD:
  {
    module: 10,
    means: "Single instruction, multiple data: one operation done on several numbers at once.",
  }
mill:
  {
    module: 10,
    everyday: true,
    means: "A school that swims in a circle around its own centre.",
  }

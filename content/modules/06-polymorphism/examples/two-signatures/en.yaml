title: Two signatures, one body
text: |
  Lines 6 and 7 are the two signatures. They end in `;`, and have no *body*: no code between `{` and `}`.

  Line 8 starts the one body, which must take both kinds of call. `Vector | number` means “a vector or a number”. `y: number = 0` means that `y` is 0 when a call does not give it.

  `typeof first` gives the kind of value, as text. So the body can find out which call it got.
change: |
  At the end, move the diver to (600, 300) with the *other* signature: two plain numbers.
done: "Both calls work. Now try `diver.moveTo(600)`: it fits neither signature, so it gets a wavy line."
edit: |
  = show(diver);
  + diver.moveTo(600, 300);
miss: |
  = show(diver);
  + diver.moveTo(300, 600);

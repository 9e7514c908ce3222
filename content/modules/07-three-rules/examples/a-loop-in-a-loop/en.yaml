title: Who is near whom?
text: |
  Press **Step through**, and go to line 9. Now there is a slider for each loop, under the code. Move the one for the inner loop: `other` changes, and `fish` stays. Then move the outer one.

  The fish on the right is alone, but it says that it sees 1. It counts itself.

  `!` means “not”, as in `!isHunter()`. So `!==` means “is not the same as”.
change: |
  Add `other !== fish &&` at the start of the test in the `if`.
done: A fish is not its own neighbour. The one on the right now sees 0.
edit: |
  - if (distance < 200) {
  + if (other !== fish && distance < 200) {
miss: |
  - if (distance < 200) {
  + if (other === fish && distance < 200) {

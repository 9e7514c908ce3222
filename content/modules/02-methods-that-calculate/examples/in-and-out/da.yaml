title: En værdi ind, en værdi ud
text: |
  `distance` er parameteren i `movedDown`. Den værdi, den får i et kald, her 100, kaldes **argumentet**.

  En metode får én ting mere med end en almindelig funktion: objektet foran punktummet. I metoden hedder det `this`.

  Returværdien er en ny `Vector`. Du kan derfor straks kalde en metode på den ved at sætte et punktum mere.
change: |
  Skriv `.movedDown(150)` lige efter `.movedDown(100)`.
done: Det andet kald sker på det, som det første returnerer. `fish` har ikke selv flyttet sig.

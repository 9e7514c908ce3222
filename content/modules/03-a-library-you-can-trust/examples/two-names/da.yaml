title: Hvor blev hjemmet af?
text: |
  Kun fisken skulle flytte sig, men de to bliver tegnet oven i hinanden.

  Tryk på **Trin for trin**, og gå til linje 14. På billedet er der én `Vector`-kasse og to pile, der peger på den.

  Gå så ét trin videre, og se kassen ændre sig for begge navne.
change: |
  Erstat `fish.y = 300` med en linje, der giver `fish` en *ny* vektor, (100; 300).
done: Nu er der to objekter, og hjemmet bliver, hvor det var. Brug Trin for trin igen, og se de to kasser.

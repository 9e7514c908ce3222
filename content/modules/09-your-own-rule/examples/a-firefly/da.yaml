title: En ildflue
text: |
  `noise` giver et tal mellem 0 og 1. Modsat `random` giver den næsten samme svar for næsten samme `time`.
  I første skridt efter et klik giver `click()` stedet, ellers `undefined`. `trails` lader gamle billeder blegne langsomt. Klik på bassinet.
change: Ildfluen har travlt. Dividér antallet af skridt med 60 i stedet for med 5.
done: Ruten er den samme, men nu følger `time` den i små skridt. Det er det, der gør bevægelsen blød.

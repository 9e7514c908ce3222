title: Vælg fortegnet
text: |
  `Math.abs` fjerner minusset fra et tal. Både `Math.abs(-3)` og `Math.abs(3)` er 3.

  Derfor er `Math.abs(n)` aldrig negativ og `-Math.abs(n)` aldrig positiv, uanset hvad `n` var.
change: |
  Bolden falder gennem gulvet. Ved gulvet skal `fall` være negativ. Sæt et minus foran `Math.abs`.
done: Nu hopper den altid op fra gulvet, også hvis linjen kører mange gange.

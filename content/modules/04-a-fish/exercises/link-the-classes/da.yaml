title: Forbind klasserne
task: |
  Diagrammet over koden er rigtigt, men konstruktørerne er forkerte. Ret alle tre relationer.

  1. **Komposition**: En `Angler` er en fisk med en lygte, og hver har sin egen.
  2. **Association**: Den kender netop den sten, den får.
  3. **Aggregation**: Et par rummer de to fisk, det får.
goal: De to fisk følger stenen, når den flytter sig, og deres lygter lyser på skift.
hints:
  - Spørg ved hver relation, hvem der skal kalde `new`. Bliver objektet lavet her, eller kommer det udefra?
  - Kun ved komposition laver klassen selv sin del. Ved de to andre gemmer den det objekt, den får.
  - Lygten er `new Lamp()`. Stenen er bare `home`, og de to fisk er `first` og `second`.
success: Et objekt laver selv sine egne dele og gemmer kun en reference til det, det får.
checks:
  lamp: Hver har sin egen lygte
  home: Hver kender sin sten
  pair: Parret rummer de rigtige fisk
messages:
  shared-lamp: To fisk har en og samme lygte. Hvor mange gange bliver `new Lamp()` kørt?
  no-lamp: En ny fisks `lamp` er ikke et `Lamp`-objekt. Bliver der lavet et med `new`, og bliver det gemt?
  other-rock: En fisks `home` er ikke den sten, den fik. Derfor opdager fisken ikke, at stenen flytter sig.
  other-angler: Parrets `{name}` er ikke den fisk, det fik som `{name}`.

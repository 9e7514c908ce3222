title: En måler, der overholder sin regel
text: |
  I hver ny iltmåler starter `percent` på 100, så en konstruktør er unødvendig.

  `Math.min(a, b)` er det mindste af to tal. Derfor tager `use` aldrig mere, end der er.

  `percent` er **privat**: Kun kode inde i klassen bør bruge den. Metoderne er **offentlige** (engelsk: *public*), så alle må kalde dem.

  Linje 18 bruger attributten udefra. Klik i koden, så sætter editoren en bølgestreg dér. Det er kun en advarsel: Linjen kører.
change: |
  Erstat linje 18 med et kald af `use`, der bruger 70 mere.
done: Måleren stopper ved 0. Det holder kun, hvis al anden kode bruger metoderne.

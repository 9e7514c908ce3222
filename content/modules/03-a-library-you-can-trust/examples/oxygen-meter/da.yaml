title: En måler, der overholder sin regel
text: |
  Her er en iltmåler. `percent` starter på 100 i hver ny måler, så der er ikke brug for en konstruktør.

  `Math.min(a, b)` er det mindste af to tal. Derfor tager `use` aldrig mere, end der er.

  `percent` er **privat**: Kun kode inde i klassen bør bruge den. Metoderne er **offentlige** (engelsk: *public*), så alle må kalde dem.

  Linje 18 bruger attributten udefra. Klik i koden, så sætter editoren en bølgestreg dér. Men det er kun en advarsel, og linjen kører alligevel.
change: |
  Erstat linje 18 med et kald af `use`, der bruger 70 mere.
done: Måleren stopper ved 0. Det holder kun, hvis al anden kode bruger metoderne.

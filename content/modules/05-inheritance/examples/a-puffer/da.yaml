title: Med egen konstruktør
text: |
  En kuglefisk kan puste sig op. En `Fish` kræver fire værdier, men alle kuglefisk har samme størrelse og farve, så her er to nok.

  `super(…)` kører superklassens konstruktør og giver den alle fire. Kaldet skal stå, før du bruger `this`.

  `size` er arvet, så `Puffer` erklærer den ikke igen.

  Se begge konstruktører bygge én kasse under **Trin for trin** og **Objekter**.
change: |
  Lad alle kuglefisk begynde med størrelsen 50 og farven `'orange'`. Én linje er nok.
done: Det, der gælder for hele arten, står kun ét sted, nemlig i konstruktøren.

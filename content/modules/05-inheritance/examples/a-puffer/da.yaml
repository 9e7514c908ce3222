title: Med egen konstruktør
text: |
  En kuglefisk kan puste sig stor og rund. En `Fish` skal have fire værdier. Men alle kuglefisk begynder med samme størrelse og farve, så deres konstruktør beder kun om to.

  `super(…)` kører superklassens konstruktør og giver den alle fire. Kaldet skal stå, før du bruger `this`.

  `size` er arvet, så `Puffer` erklærer den ikke igen.

  Brug **Trin for trin** og fanen **Objekter** til at se begge konstruktører arbejde på én kasse.
change: |
  Lad alle kuglefisk begynde med størrelsen 50 og farven `'orange'`. Én linje er nok.
done: Det, der gælder for hele arten, står kun ét sted, nemlig i konstruktøren.

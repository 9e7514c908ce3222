title: Koden og dens diagram
text: |
  Åbn fanen **Diagram** over bassinet. Diagrammet er tegnet ud fra denne kode.

  Det, en snegl *har*, står midt i kassen sammen med typen. Det, den *kan gøre*, står nederst sammen med parametrene og den type, der returneres.
change: |
  Giv sneglen attributten `age`, et tal, der starter på 0. Hold øje med diagrammet, mens du skriver.
done: Én linje kode er én linje i diagrammet. Du kan også begynde med diagrammet.

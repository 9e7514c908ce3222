Vectors and numbers: Vektorer og tal
The tank: Bassinet
Fish and flocks: Fisk og flokke
The aquarium: Akvariet
Measuring: Måling
Outside the site: Uden for hjemmesiden

name: Tomt bassin
watch: Klik i vandet for at tilføje fisk, én ad gangen. Hvor mange skal der til en stime? 50 er rigeligt.
flocks: [Sild]

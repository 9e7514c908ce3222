name: Sværm
watch: Uden justering holder de sammen som myg og kommer ingen vegne. Ordenen ligger omkring 0,1.
flocks: [Krill]

name: Sværm
watch: Uden justering holder de sammen som myg og kommer ingen vegne. Ordenen bliver omkring 0,1.
flocks: [Krill]

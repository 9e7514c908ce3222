name: Fugle og rovfugle
watch: Rovfuglene gør fuglene hurtigere og deres fart mere forskellig. Sæt antallet af rovfugle til 0, og sammenlign.
flocks: [Fugle, Rovfugle]

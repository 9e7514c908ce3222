name: Fugle og rovfugle
watch: Rovfuglene øger både fuglenes fart og spredningen i farten. Sæt antallet af rovfugle til 0, og sammenlign.
flocks: [Fugle, Rovfugle]

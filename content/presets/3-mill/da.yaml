name: Mølle
watch: Fiskene kan kun dreje langsomt, så de kredser om deres eget midtpunkt. Ingen regel nævner en cirkel.
flocks: [Barracudaer]

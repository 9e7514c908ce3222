name: Åbent hav
watch: Uden glas i vejen bliver fiskene enige om én retning, og ordenen når 1. Med nogle startværdier deler stimen sig.
flocks: [Sild]

name: Åbent hav
watch: Uden glas at dreje for bliver fiskene enige om én retning, og ordenen når 1. Af og til deler en ny startværdi stimen.
flocks: [Sild]

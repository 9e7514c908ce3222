name: Stime
watch: Ingen fører an, og alligevel svømmer de fleste fisk samme vej inden for ti sekunder. Se ordenen stige.
flocks: [Sild]

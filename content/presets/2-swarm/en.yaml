name: Swarm
watch: With no alignment, they stay together like midges and go nowhere. Order stays near 0.1.

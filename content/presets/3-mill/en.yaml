name: Mill
watch: These fish can only turn slowly, so they circle their own centre. No rule mentions a circle.

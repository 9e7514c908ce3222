export const cliText = {
  usage: `Usage: schooling serve [--port N] [--host]

  --port N   The port to listen on. The default is 4321.
  --host     Let other computers on the network open the site.`,
  serving: '\nSchooling is running at\n  {addresses}\nPress Ctrl+C to stop.',
  unknownCommand: 'There is no command "{command}".',
  badPort: '--port must be a whole number from 0 to 65535, not "{port}".',
  portTaken: 'Port {port} is in use by another program. Close that, or choose another port: --port {other}',
  notBuilt: 'The site has not been built. Run: npm run build',
};

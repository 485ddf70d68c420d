// The entry point of the bundled command. It stands apart from `main`, which the tests call with a terminal of their own.
import { main } from './main.js';

main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});

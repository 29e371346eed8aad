// #region example
import { createContainer, defineModule, single, token, value } from 'quoin';

interface Clock {
  now(): number;
}
const Clock = token('Clock').of<Clock>(); // one name for the type and its key

class Greeter {
  readonly clock: Clock;
  constructor(clock: Clock) {
    this.clock = clock;
  }
  greet(name: string): string {
    return `Hello, ${name}. It is ${new Date(this.clock.now()).getFullYear()}.`;
  }
}

const greeting = defineModule('greeting', [single(Greeter, [Clock])]);
const platform = defineModule('platform', [value(Clock, Date)]);

const app = createContainer({ modules: [greeting, platform] });
console.log(app.get(Greeter).greet('reader'));
// #endregion

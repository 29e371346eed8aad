import { live } from './world';

export class Socket {
  readonly name: string;
  readonly close: () => void;

  constructor(url: string) {
    this.name = `${url} v1`;
    this.close = live(`socket ${this.name}`);
  }
}

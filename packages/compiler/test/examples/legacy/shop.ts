export class Db {
  constructor(readonly url: string) {}
  end(): void {}
}

export class Books {
  constructor(readonly db: Db) {}
}

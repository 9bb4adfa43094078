/** Lets the commands that want one stream go one at a time, in order of arrival. */
export class Turns {
  private readonly lastInLine = new Map<string, Promise<unknown>>();

  async take<Value>(stream: string, work: () => Promise<Value>): Promise<Value> {
    const turn = (this.lastInLine.get(stream) ?? Promise.resolve()).then(work);
    const over = turn.catch(() => undefined);
    this.lastInLine.set(stream, over);
    try {
      return await turn;
    } finally {
      if (this.lastInLine.get(stream) === over) this.lastInLine.delete(stream);
    }
  }
}

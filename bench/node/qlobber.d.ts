declare module 'qlobber' {
  export class Qlobber<Value> {
    constructor(options: { separator: string });
    add(pattern: string, value: Value): void;
    remove(pattern: string, value: Value): void;
    match(topic: string): Value[];
  }
}

// Collections, equality, schemas and the runtime, on random data.
import { Array as Arrays, Cache, Chunk, Context, Data, DateTime } from "corpus/effect/src/index.ts";
import { Effect, Either, Equal, Equivalence, HashMap, Metric } from "corpus/effect/src/index.ts";
import { Option, Order, Predicate, Pretty, Record, RedBlackTree } from "corpus/effect/src/index.ts";
import { RuntimeFlags, Schema, SortedSet, STM, TMap } from "corpus/effect/src/index.ts";
import { TPriorityQueue, TReentrantLock, Trie } from "corpus/effect/src/index.ts";
import { randomInteger, times } from "./random.ts";
import { record } from "./record.ts";

const isEven = (value: number) => value % 2 === 0;
const evenOnly = (value: number) => (isEven(value) ? Option.some(value) : Option.none());
const toEither = (value: number) => (isEven(value) ? Either.right(value) : Either.left(value));
const runEffects = (steps: () => Generator<unknown, unknown, typeof Effect>) =>
  Effect.runSync(Effect.gen(steps));

for (const size of [0, 1, 40]) {
  const numbers = times(size, () => randomInteger(25));
  const entries = numbers.map((value, index) => [`key${value}`, index]);
  const object = Object.fromEntries(entries);
  const withSize = (name: string, run: () => unknown) => record(`${name}, ${size} items`, run);

  withSize("arrays", () => [
    Arrays.filterMap(numbers, evenOnly),
    Arrays.getLefts(numbers.map(toEither)),
    Arrays.getRights(new Set(numbers.map(toEither))),
    Arrays.makeBy(size, isEven),
    Arrays.dedupeAdjacent(numbers),
    Chunk.splitWhere(Chunk.fromIterable(numbers), isEven),
  ]);
  withSize("records", () => [
    Record.collect(object, (key: string, value: number) => key + value),
    Record.map(object, isEven),
    Record.mapKeys(object, (key: string) => key.toUpperCase()),
    Record.findFirst(object, isEven),
    Record.isSubrecord(object, { ...object, extra: 1 }),
    Record.isSubrecord({ ...object, extra: 1 }, object),
  ]);
  withSize("maps and trees", () => {
    const map = HashMap.fromIterable(entries);
    const tree = () => RedBlackTree.fromIterable(entries, Order.string);
    const iterator = tree()[Symbol.iterator]();
    return [
      [HashMap.countBy(map, isEven), HashMap.findFirst(map, isEven), HashMap.some(map, isEven)],
      Equal.equals(map, HashMap.fromIterable(entries)),
      Equal.equals(tree(), tree()),
      Equal.equals(Trie.fromIterable(entries), Trie.fromIterable(entries)),
      times(size, () => [iterator.hasPrev, iterator.hasNext, iterator.next().value]),
      SortedSet.some(SortedSet.fromIterable(numbers, Order.number), isEven),
    ];
  });
  withSize("equality and order", () => [
    Equal.equals(Data.struct(object), Data.struct({ ...object })),
    Equal.equals(Data.array(numbers), Data.array([...numbers])),
    Equivalence.array(Equivalence.number)(numbers, numbers.toReversed()),
    Equivalence.struct({ key1: Equivalence.number })(object, { key1: 0 }),
    Order.array(Order.number)(numbers, numbers.toReversed()),
    Order.struct({ key1: Order.number })(object, { key1: 0 }),
    Predicate.struct({ key1: isEven, key2: isEven })(object),
  ]);
  withSize("effects in bulk", () =>
    ["either", "validate"].map((mode) =>
      Effect.runSync(Effect.either(Effect.all(numbers.map(toEither), { mode }))),
    ),
  );
  withSize("a cache", () =>
    runEffects(function* () {
      const cache = yield* Cache.make({
        capacity: 10,
        timeToLive: "1 day",
        lookup: Effect.succeed,
      });
      for (const value of numbers) yield* cache.get(value);
      return [yield* cache.keys, yield* cache.values, yield* cache.entries];
    }),
  );
  withSize("transactions", () =>
    runEffects(function* () {
      const map = yield* STM.commit(TMap.empty());
      for (const value of numbers) yield* TMap.set(map, value, value * 2);
      yield* TMap.transform(map, (key: number, value: number) => [key + 1, value]);
      const queue = yield* TPriorityQueue.fromIterable(Order.number)(numbers);
      const lock = yield* TReentrantLock.make;
      yield* TReentrantLock.acquireRead(lock);
      return [
        yield* TMap.toArray(map),
        yield* TPriorityQueue.toArray(queue),
        yield* TPriorityQueue.takeAll(queue),
        yield* TReentrantLock.readLocks(lock),
      ];
    }),
  );
}

record("schemas", () => {
  const place = Schema.Tuple(Schema.Number, Schema.Number);
  const person = Schema.Struct({ name: Schema.String, age: Schema.NumberFromString, place });
  const ada = Schema.decodeSync(person)({ name: "Ada", age: "36", place: [51, 0] });
  const areEqual = Schema.equivalence(Schema.Record({ key: Schema.String, value: Schema.Number }));
  return [
    Pretty.make(person)(ada),
    Schema.equivalence(person)(ada, { ...ada, place: [51, 1] }),
    [areEqual({ a: 1 }, { a: 1 }), areEqual({ a: 1 }, { b: 1 })],
    String(Schema.rename(person, { name: "title" })),
    String(Schema.pick("age")(person)),
    String(Schema.decodeUnknownEither(person, { errors: "all" })({ age: "x" }).left),
  ];
});

record("the runtime", () => {
  const [port, host] = ["port", "host"].map((key) => Context.GenericTag(key));
  const context = Context.add(Context.make(port, 80), host, "example");
  const words = Metric.frequency("words", { preregisteredWords: ["one", "two"] });
  Effect.runSync(Metric.update(words, "two"));
  return [
    Equal.equals(Context.pick(port)(context), Context.make(port, 80)),
    Effect.runSync(Effect.catchTag(Effect.fail({ _tag: "Lost" }), "Lost", Effect.succeed)),
    Effect.runSync(Metric.value(words)).occurrences,
    Effect.runSync(Metric.snapshot).length,
    RuntimeFlags.render(RuntimeFlags.make(RuntimeFlags.Interruption, RuntimeFlags.WindDown)),
    DateTime.toParts(DateTime.unsafeMakeZoned(0, { timeZone: "Asia/Tokyo" })),
  ];
});

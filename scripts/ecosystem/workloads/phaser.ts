// The parts that need no browser: geometry, curves, containers, tile maps and Matter physics.
import AlignTo from "corpus/phaser/src/actions/AlignTo.js";
import GetFirst from "corpus/phaser/src/actions/GetFirst.js";
import PlaceOnLine from "corpus/phaser/src/actions/PlaceOnLine.js";
import Path from "corpus/phaser/src/curves/path/Path.js";
import Geom from "corpus/phaser/src/geom/index.js";
import Gamepad from "corpus/phaser/src/input/gamepad/Gamepad.js";
import Maths from "corpus/phaser/src/math/index.js";
import Matter from "corpus/phaser/src/physics/matter-js/CustomMain.js";
import Common from "corpus/phaser/src/physics/matter-js/lib/core/Common.js";
import PhaserMap from "corpus/phaser/src/structs/Map.js";
import PhaserSet from "corpus/phaser/src/structs/Set.js";
import GetHexCorners from "corpus/phaser/src/tilemaps/components/HexagonalGetTileCorners.js";
import WeightedRandomize from "corpus/phaser/src/tilemaps/components/WeightedRandomize.js";
import ParseWangsets from "corpus/phaser/src/tilemaps/parsers/tiled/ParseWangsets.js";
import GetProps from "corpus/phaser/src/tweens/builders/GetProps.js";
import CheckMatrix from "corpus/phaser/src/utils/array/matrix/CheckMatrix.js";
import Objects from "corpus/phaser/src/utils/object/index.js";
import { randomInteger, times } from "./random.ts";
import { record } from "./record.ts";

const SQUARE = { width: 10, height: 10, originX: 0.5, originY: 0.5 };

const randomPoint = () => ({ x: randomInteger(200) - 50, y: randomInteger(200) - 50 });

for (const size of [1, 3, 25]) {
  const withSize = (name: string, run: () => unknown) => record(`${name}, ${size} items`, run);

  withSize("bounds", () => {
    const points = times(size, randomPoint);
    return [
      Geom.Point.GetRectangleFromPoints(points),
      Geom.Rectangle.MergePoints(new Geom.Rectangle(0, 0, 5, 5), points),
      Geom.Polygon.GetAABB(new Geom.Polygon(points)),
    ];
  });
  withSize("polygons", () => {
    const polygon = new Geom.Polygon(times(size, randomPoint));
    const coordinates = Geom.Polygon.GetNumberArray(polygon);
    return [
      Geom.Polygon.Perimeter(polygon),
      Geom.Triangle.BuildFromPolygon(coordinates),
      Geom.Polygon.Smooth(polygon),
      Geom.Line.GetEasedPoints(new Geom.Line(0, 0, 90, 40), "Sine", size + 1),
    ];
  });
  withSize("paths", () => {
    const path = new Path(0, 0).lineTo(40, 10).splineTo(times(size, () => new Maths.Vector2(9, 4)));
    return [path.getPoint(0.3), path.getTangent(0.7), path.getSpacedPoints(size), path.toJSON()];
  });
  withSize("numbers", () => {
    const values = times(size, () => Math.random());
    return [Maths.Average(values), Maths.Interpolation.Bezier(values, 0.3)];
  });
  withSize("actions", () => {
    const items = times(size, (index) => ({ ...SQUARE, ...randomPoint(), team: index % 3 }));
    const aligned = structuredClone(AlignTo(items, 8, 2, 0));
    return [aligned, GetFirst(items, { team: 2 }), PlaceOnLine(items, new Geom.Line(0, 0, 9, 9))];
  });
  withSize("containers", () => {
    const map = new PhaserMap(times(size, (index) => [`key${index}`, randomInteger(9)]));
    const set = new PhaserSet(times(size, (id) => ({ id, tag: Array.prototype.push })));
    set.iterateLocal("tag", "a", "b");
    return [map.getArray(), map.values(), map.contains(4), set.get("id", 2), set.getArray()];
  });
  withSize("objects and matrices", () => {
    const source = Object.fromEntries(times(size, (index) => [`key${index}`, index]));
    const { HasAll, HasAny, Pick } = Objects;
    const matrices = [times(size, () => [1, 2]), times(size, (index) => times(index, Number))];
    return [
      [HasAll, HasAny, Pick].map((ask) => ask(source, ["key0", "key2"])),
      matrices.map(CheckMatrix),
      [GetProps({ props: source }), GetProps({ ...source, duration: 5 })],
      [Common.keys(source), Common.values(source)],
    ];
  });
}

record("a gamepad", () => {
  const pad = new Gamepad({}, { id: "pad", index: 0, buttons: times(17, Object), axes: [0, 0] });
  return [pad.getButtonTotal(), pad.getAxisTotal()];
});

record("tile maps", () => {
  const data = times(4, () => times(4, () => ({ index: 0 })));
  const size = { width: 4, height: 4, baseTileWidth: 32, baseTileHeight: 28 };
  const layer = { ...size, data, staggerAxis: "y", staggerIndex: "odd" };
  const weights = [1, 2, 3].map((index) => ({ index, weight: index / 2 }));
  Maths.RND = new Maths.RandomDataGenerator(["tiles"]);
  WeightedRandomize(0, 0, 4, 4, weights, layer);
  const colors = [{ name: "grass" }, { name: "sand" }];
  const wangtiles = [{ tileid: 3, wangid: [1, 2, 1, 2, 0, 0, 1, 1] }];
  const tiles = {};
  ParseWangsets([{ name: "land", colors, edgecolors: colors, wangtiles }], tiles);
  return [data, GetHexCorners(1, 2, undefined, layer), tiles];
});

record("falling bodies", () => {
  const { Bodies, Body, Composite, Composites, Engine, Query } = Matter;
  const engine = Engine.create();
  const stack = Composites.stack(0, 0, 4, 3, 2, 2, (x: number, y: number) =>
    Bodies.polygon(x, y, 3 + randomInteger(4), 15),
  );
  Composites.chain(stack, 0.5, 0, -0.5, 0, { stiffness: 0.2 });
  const cross = Body.create({ parts: [Bodies.rectangle(0, 0, 40, 8), Bodies.circle(0, 0, 9)] });
  Composite.add(engine.world, [
    stack,
    cross,
    Bodies.rectangle(0, 200, 900, 20, { isStatic: true }),
  ]);
  for (let step = 0; step < 120; step++) Engine.update(engine, 16);
  const bodies: { position: object }[] = Composite.allBodies(engine.world);
  const region = Query.region(bodies, { min: { x: 0, y: 0 }, max: { x: 60, y: 200 } });
  return [bodies.map(({ position }) => position), region.length, Composite.bounds(stack)];
});

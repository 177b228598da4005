// Geometry, animation, serialisation, modifiers and text loaders, without a GPU.
import { TeapotGeometry } from "corpus/three/examples/jsm/geometries/TeapotGeometry.js";
import { ConvexGeometry } from "corpus/three/examples/jsm/geometries/ConvexGeometry.js";
import { LUT3dlLoader } from "corpus/three/examples/jsm/loaders/LUT3dlLoader.js";
import { OBJLoader } from "corpus/three/examples/jsm/loaders/OBJLoader.js";
import { PDBLoader } from "corpus/three/examples/jsm/loaders/PDBLoader.js";
import { TubePainter } from "corpus/three/examples/jsm/misc/TubePainter.js";
import { EdgeSplitModifier } from "corpus/three/examples/jsm/modifiers/EdgeSplitModifier.js";
import { SimplifyModifier } from "corpus/three/examples/jsm/modifiers/SimplifyModifier.js";
import * as Geometries from "corpus/three/examples/jsm/utils/BufferGeometryUtils.js";
import * as Skeletons from "corpus/three/examples/jsm/utils/SkeletonUtils.js";
import * as THREE from "corpus/three/src/Three.js";
import { getTextureIndex } from "corpus/three/src/nodes/core/MRTNode.js";
import LightProbeNode from "corpus/three/src/nodes/lighting/LightProbeNode.js";
import WGSLNodeFunction from "corpus/three/src/renderers/webgpu/nodes/WGSLNodeFunction.js";
import { randomInteger, times } from "./random.ts";
import { record } from "./record.ts";

const SOLIDS = ["Box", "Sphere", "TorusKnot", "Lathe", "Tube", "Capsule"];
const POLYHEDRA = ["Tetrahedron", "Octahedron", "Icosahedron", "Dodecahedron"];

// Serialising a texture asks whether its image is one of these.
Object.assign(globalThis, { HTMLImageElement: class {} });

const randomVector = () => new THREE.Vector3().random();
const verticesOf = ({ attributes, index, groups }: typeof THREE.BufferGeometry) => [
  Object.keys(attributes).map((name) => [name, attributes[name].array]),
  index?.array,
  groups,
];

function squareWithHole(): typeof THREE.Shape {
  const shape = new THREE.Shape().moveTo(0, 0).lineTo(9, 0).lineTo(9, 9).lineTo(0, 9);
  shape.holes.push(new THREE.Path().absarc(4, 4, 2, 0, Math.PI * 2, true));
  return shape;
}

for (const name of SOLIDS) record(name, () => verticesOf(new THREE[`${name}Geometry`]()));
for (const name of POLYHEDRA) record(name, () => verticesOf(new THREE[`${name}Geometry`](2, 2)));
record("teapot", () => verticesOf(new TeapotGeometry(5, 3)));
record("convex hull", () => verticesOf(new ConvexGeometry(times(60, randomVector))));
record("points", () =>
  verticesOf(new THREE.BufferGeometry().setFromPoints(times(9, randomVector))),
);
record("bounding sphere", () => new THREE.Sphere().setFromPoints(times(50, randomVector)));

for (const name of ["Shape", "Extrude"]) {
  record(`${name} with a hole`, () => {
    const geometry = new THREE[`${name}Geometry`]([squareWithHole()]);
    return [verticesOf(geometry), geometry.toJSON(), squareWithHole().getSpacedPoints(9)];
  });
}

record("outlines to shapes", () => {
  const path = new THREE.ShapePath();
  for (const x of [0, 20]) {
    path
      .moveTo(x, 0)
      .lineTo(x, 9)
      .lineTo(x + 9, 9)
      .lineTo(x + 9, 0);
    path
      .moveTo(x + 2, 2)
      .lineTo(x + 6, 2)
      .lineTo(x + 6, 6);
  }
  return verticesOf(new THREE.ShapeGeometry(path.toShapes(false)));
});

record("modifiers", () => {
  const sphere = () => Geometries.mergeVertices(new THREE.IcosahedronGeometry(1, 2));
  return [
    new SimplifyModifier().modify(sphere(), 30),
    new EdgeSplitModifier().modify(new THREE.CylinderGeometry(), 0.3, false),
    Geometries.mergeGeometries([sphere(), sphere()], true),
    Geometries.toCreasedNormals(sphere(), 0.2),
  ].map(verticesOf);
});

record("a painted tube", () => {
  const painter = new TubePainter();
  for (const point of times(5, randomVector)) painter.lineTo(point);
  return painter.mesh.geometry.attributes.position.array.slice(0, 900);
});

record("animation", () => {
  const names = ["run_1", "run_2", "run_3", "jump_1", "jump_2"].map((name) => ({ name }));
  const clips = THREE.AnimationClip.CreateClipsFromMorphTargetSequences(names, 10, false);
  const track = new THREE.VectorKeyframeTrack(".position", [0, 1, 2], times(9, Math.random));
  const clip = new THREE.AnimationClip("move", -1, [track]);
  const object = new THREE.Object3D();
  const mixer = new THREE.AnimationMixer(object);
  mixer.clipAction(THREE.AnimationClip.parse(clip.clone().toJSON())).play();
  return [
    clips.map(THREE.AnimationClip.toJSON),
    THREE.AnimationUtils.getKeyframeOrder(times(12, () => randomInteger(5))),
    THREE.AnimationUtils.subclip(clip, "part", 1, 3, 1).toJSON(),
    times(5, () => mixer.update(0.3) && object.position.toArray()),
  ];
});

record("a scene to JSON and back", () => {
  const map = new THREE.DataTexture(new Uint8Array(16), 2, 2);
  const envMap = new THREE.CubeTexture(times(6, () => map));
  const materials = [new THREE.MeshStandardMaterial({ map, envMap }), new THREE.ShaderMaterial()];
  const mesh = new THREE.SkinnedMesh(new THREE.BoxGeometry().toNonIndexed(), materials);
  const bones = times(3, (index) => Object.assign(new THREE.Bone(), { name: `bone${index}` }));
  mesh.add(...bones).bind(new THREE.Skeleton(bones));
  const scene = new THREE.Scene().add(mesh, new THREE.PointLight());
  const loaded = new THREE.ObjectLoader().parse(Skeletons.clone(scene).toJSON());
  return [loaded.toJSON(), mesh.skeleton.getBoneByName("bone1").name];
});

record("handlers by file name", () => {
  const manager = new THREE.LoadingManager().addHandler(/\.a$/, "a").addHandler(/\.b$/g, "b");
  return ["x.b", "x.b", "x.a", "x.c"].map(manager.getHandler);
});

record("text formats", () => {
  const obj = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nf 1 2  3 4\nl 1/1 2/1 3/1";
  const atom = (id: number) =>
    `ATOM  ${String(id).padStart(5)}  C${" ".repeat(16)}${coordinates()}`;
  const coordinates = () => times(3, () => Math.random().toFixed(3).padStart(8)).join("");
  const pdb = new PDBLoader().parse([atom(1), atom(2), "CONECT    1    2"].join("\n"));
  const lut = ["0 512 1024", ...times(27, () => times(3, () => randomInteger(1024)).join(" "))];
  return [
    verticesOf(new OBJLoader().parse(obj).children[0].geometry),
    [pdb.geometryAtoms, pdb.geometryBonds].map(verticesOf),
    new LUT3dlLoader().parse(lut.join("\n")).texture3D.image,
  ];
});

record("shader nodes", () => [
  getTextureIndex([{ name: "color" }, { name: "normal" }], "normal"),
  new LightProbeNode().lightProbe.array,
  new WGSLNodeFunction("fn add( a: f32, b: vec3<f32> ) -> f32 { return a; }").inputs,
]);

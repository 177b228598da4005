// expect: zip
// why: a method copies fields from a parallel array onto its own elements
class Scene {
  constructor(sprites) {
    this.sprites = sprites;
  }
  sync(bodies) {
    for (let i = 0; i < this.sprites.length; i++) {
      const sprite = this.sprites[i];
      const body = bodies[i];
      // physics works in metres
      sprite.x = body.x * 32;
      sprite.y = body.y * 32;
    }
  }
}
export function subject(sprites, bodies) {
  new Scene(sprites).sync(bodies);
  return sprites;
}
export const ordinary = () => [
  [[{ x: 0, y: 0 }, { x: 0, y: 0 }], [{ x: 1, y: 2 }, { x: 3, y: 4 }]],
];
export const edge = () => [
  [[], []],
  [[{}, {}], [{ x: 1, y: 1 }]],
  [[], [{ x: 1, y: 1 }]],
];

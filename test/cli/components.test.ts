import assert from "node:assert/strict";
import { before, describe, it } from "mocha";
import { HELPER_NAMES, helperSource } from "../../server/src/engine/libraries/helpers.ts";
import { CommandFolder } from "./command.ts";

const FIX = ["--fix", "--unsafe-fixes", "--level", "hint"];
const REDUCE = "offers.reduce((a, b) => (a.price < b.price ? a : b))";
const BEST = `const best = ${REDUCE};\n`;
const SUM = "for (const offer of offers) total += offer.price;\n";
const SPLIT =
  "offers.reduce((acc, x) => { (x.ok ? acc.yes : acc.no).push(x); return acc; }, { yes: [], no: [] })";

const script = (code: string, attributes = ""): string =>
  `<script${attributes}>\n${code}</script>\n`;
const setup = (code: string, template: string): string =>
  `<template>${template}</template>\n${script(code, " setup")}`;

/** By file name: the text, and what it has to match after the fix. */
const FIXED: Record<string, [string, ...RegExp[]]> = {
  "tsx.vue": [script(`const p = <p>{${REDUCE}}</p>;\n`, ' lang="tsx"'), /function minBy</],
  "generic.vue": [script(BEST, ' setup lang="ts" generic="T extends Map<string, 1>"'), /= minBy/],
  "one line.vue": [
    `<script>${BEST.trim()}</script>`,
    /^<script>const best = minBy[^]*}<\/script>$/,
  ],
  "after pug.vue": [`<template lang="pug">\np a <b\n</template>\n${script(BEST)}`, /= minBy/],
  "after odd markup.vue": [
    setup(
      BEST,
      '<template v-if="a<b">{{ a <b }}<Textarea /><br><!-- {{ </template> --></template>',
    ),
    /= minBy/,
  ],
  "after odd markup.svelte": [
    `{#if a <b}<A on:b={() => a > b} c={"}"} />{/if}{@html "<script>"}\n${script(BEST)}`,
    /= minBy/,
  ],
  "bound.vue": [setup(`let total = 0;\n${SUM}`, '<input v-model="total">'), /let total = sumBy/],
  "unshared.vue": [
    setup(`let total = 0;\n${SUM}log(total);\n`, '<p class="total" />'),
    /const total = sumBy/,
  ],
  "styled.vue": [
    `${setup(`let total = 0;\n${SUM}`, "")}<style>p { order: v-bind(total) }</style>`,
    /let total = sumBy/,
  ],
  "clash.vue": [setup(BEST, '<p :min-by @click="minBy()" />'), /best = minByKey\(/],
  "store.svelte": [script(`${BEST}log($minBy);\n`), /best = minByKey\(/],
  "two scripts.svelte": [
    script(BEST) + script(BEST.replace("best", "first"), " module"),
    /^<script>\nconst best = minBy\(.*\n<\/script>\n<script module>[^]*function minBy/,
  ],
  "reactive.svelte": [script(`$: best = ${REDUCE};\n`), /\$: best = minBy\(offers/],
  "block.svelte": [script(`let total;\n$: {\n  total = 0;\n  ${SUM}}\n`), /\{\n {2}total = sumBy/],
  "derived.svelte": [script(`const best = $derived(${REDUCE});\n`), /\$derived\(minBy\(/],
  "macro.vue": [
    setup(
      `defineProps({\n  a: {\n    default() {\n      return ${REDUCE};\n    },\n  },\n});\n`,
      "",
    ),
    /^ {6}function minBy/m,
  ],
  "paths.astro": [
    `---\nexport function getStaticPaths() {\n  return ${REDUCE};\n}\n---\n`,
    /^ {2}function minBy/m,
  ],
  "page.astro": [
    `---\nif (!(await user())) return Astro.redirect("/");\n${BEST}---\n` +
      `<Title>{all.map((one) => <p>It's {one}</p>)}</Title>\n${script(`  ${BEST}`)}`,
    /^function minBy[^]*\n}\n---\n<Title>/m,
    /^ {2}function minBy[^]*\n {2}}\n<\/script>\n$/m,
  ],
};

const UNTOUCHED: Record<string, string> = {
  "src.vue": script(BEST, ' src="./a.js"'),
  "coffee.vue": script(BEST, ' lang="coffee"'),
  "data.svelte": script(BEST, ' type="application/ld+json"'),
  "comment.vue": `<!-- ${script(BEST)} -->`,
  "docs.vue": `<docs>\n${script(BEST)}</docs>`,
  "head.svelte": `<svelte:head>${script(BEST)}</svelte:head>`,
  "conditional.svelte": `{#if a}${script(BEST)}{/if}`,
  "inline.astro": script(BEST, " is:inline"),
  "generated.vue": `<!-- @generated -->\n${script(BEST)}`,
  "suppressed.vue": script(`// loopless-disable-next-line min-by\n${BEST}`),
  "ref.vue": setup("const all = reactive([]);\nfor (const x of xs) all.push(x.a);\n", "{{ all }}"),
  "prop.svelte": script(`export let total = 0;\n${SUM}`),
  "renamed prop.svelte": script(`let total = 0;\n${SUM}export { total as sum };\n`),
  "state.svelte": `${script(`let total = $state(0);\n${SUM}`)}{total}`,
  "state set later.svelte": script(`let total = $state(0);\nfunction f() {\ntotal = 0;\n${SUM}}\n`),
  "bound in a block.svelte": `${script(`let total;\n$: {\ntotal = 0;\n${SUM}}\n`)}<A bind:total />`,
  "constant for a label.svelte": script(`$: parts = ${SPLIT};\n`),
  "constant for a rune.svelte": script(`const parts = $derived(${SPLIT});\n`),
  "hidden built-in.vue":
    script('import Map from "ol/Map";\n') +
    setup("const byId = new Map();\nfor (const x of xs) byId.set(x.id, x);\nlog(byId);\n", ""),
  "export.astro": `---\nexport ${BEST}---\n`,
};

describe("components", () => {
  describe("--fix", () => {
    let folder: CommandFolder;
    before(() => {
      const texts = Object.entries(FIXED).map(([name, [text]]) => [name, text]);
      folder = new CommandFolder({ ...Object.fromEntries(texts), ...UNTOUCHED });
      const { status, stdout, stderr } = folder.run(...FIX);
      assert.deepEqual([status, stderr], [0, ""], stdout);
    });
    for (const [name, [, ...patterns]] of Object.entries(FIXED))
      it(`fixes ${name}`, () => {
        for (const pattern of patterns) assert.match(folder.read(name), pattern);
      });
    for (const [name, text] of Object.entries(UNTOUCHED))
      it(`leaves ${name}`, () => assert.equal(folder.read(name), text));
  });

  it("keeps every byte outside the script, and indents an import", () => {
    const around = (code: string): string =>
      `\ufeff<p>é 😀</p>\r\n<script>\r\n${code}</script>\r\n<style>\n</style>`;
    const folder = new CommandFolder({
      "package.json": { dependencies: { "es-toolkit": "1.54.0" } },
      "a.svelte": around(`\tconst best = ${REDUCE};\r\n`),
    });
    const [message] = folder.results()[0]!.messages;
    assert.deepEqual([message!.line, message!.column], [3, 22]);
    folder.run(...FIX);
    assert.equal(
      folder.read("a.svelte"),
      around(
        '\timport { minBy } from "es-toolkit";\r\n\r\n' +
          "\tconst best = minBy(offers, (offer) => offer.price);\r\n",
      ),
    );
  });

  it("keeps a variable that only the template reads", () => {
    const loop = `let best = null;
let lowest = Infinity;
for (const offer of offers) {
  if (offer.price < lowest) {
    lowest = offer.price;
    best = offer;
  }
}
`;
    const folder = new CommandFolder({
      "both.vue": setup(loop, "{{ best }} {{ lowest }}"),
      "one.vue": setup(loop, "{{ best }}"),
    });
    folder.run(...FIX);
    assert.match(folder.read("both.vue"), /let best = minBy[^]*let lowest = /);
    assert.doesNotMatch(folder.read("one.vue"), /lowest/);
  });

  it("imports from a helper module that it creates", () => {
    const folder = new CommandFolder({
      "package.json": {},
      ".looplessrc.json": { helpers: "module" },
      "src/a.vue": script(BEST),
    });
    folder.run(...FIX);
    assert.match(folder.read("src/a.vue"), /^<script>\nimport \{ minBy \} from "\.\/loopless\.js"/);
    assert.match(folder.read("src/loopless.js"), /export function minBy/);
  });

  it("works with --diff, --stdin-filename and explain", () => {
    const text = setup(BEST, "\n{{ best }}\n");
    const folder = new CommandFolder({ "a.vue": text });
    assert.match(folder.run("--diff", "--unsafe-fixes").stdout, /^\+const best = minBy/m);
    assert.match(folder.run("explain", "a.vue:5").stdout, /^a\.vue:5:21\n[^]*min-by/);
    const { stdout } = folder.pipe(text, ...FIX, "--stdin-filename", "b.vue");
    folder.run(...FIX);
    assert.equal(String(stdout), folder.read("a.vue"));
  });

  const MALFORMED: [name: string, text: string, error: RegExp][] = [
    ["a.vue", `<template></template>\n<script>\n${BEST}`, /a\.vue:2.*<script> is never closed/],
    ["b.vue", `<template><p>\n${script(BEST)}`, /b\.vue:1.*<template> is never closed/],
    ["c.astro", `---\n${BEST}<p />`, /c\.astro:1.*the front matter is never closed/],
    ["d.svelte", script(BEST, " module") + script("let = = 1;\n"), /d\.svelte:5.*cannot be parsed/],
  ];
  for (const [name, text, error] of MALFORMED)
    it(`reports the malformed ${name}, and leaves it`, () => {
      const folder = new CommandFolder({ [name]: text });
      const { status, stdout, stderr } = folder.run(...FIX);
      assert.match(stdout + stderr, error);
      assert.deepEqual([status, folder.read(name)], [2, text]);
    });

  it("has no helper that would end a script", () => {
    for (const name of HELPER_NAMES)
      assert.doesNotMatch(helperSource(name, true), /<\/script|<!--|^---/im);
  });
});

// Graph algorithms, layouts, traversal and styles on a random graph, without a renderer.
import cytoscape from "corpus/cytoscape/src/index.mjs";
import { randomInteger, times } from "./random.ts";
import { record } from "./record.ts";

interface Element {
  id(): string;
  data(key: string): number;
  position(): object;
}

const NODES = 30;
const LAYOUTS = ["grid", "circle", "concentric", "breadthfirst", "cose", "random"];

const weight = (edge: Element) => edge.data("weight");
const attributes = ["x", "y"].map((key) => (node: Element) => node.data(key));
const idsOf = (elements: Element[]) => elements.map((element) => element.id());

function onGraph(name: string, run: (cy: typeof cytoscape) => unknown): void {
  record(name, () => {
    const nodes = times(NODES, (index) => ({
      data: { id: `n${index}`, x: randomInteger(100), y: randomInteger(100) },
      classes: index % 3 === 0 ? "marked large" : "",
    }));
    // The first lap is a ring, which keeps the graph connected.
    const edges = times(NODES * 2, (index) => ({
      data: {
        id: `e${index}`,
        source: `n${index % NODES}`,
        target: `n${(index + (index < NODES ? 1 : 2 + randomInteger(9))) % NODES}`,
        weight: 1 + randomInteger(9),
      },
    }));
    const style = [
      { selector: "node", style: { width: "mapData(x, 0, 100, 10, 50)", shape: "polygon" } },
      { selector: ".marked", style: { "background-color": "red", "shape-polygon-points": "0 1" } },
    ];
    const elements = [...nodes, ...edges];
    const cy = cytoscape({ headless: true, styleEnabled: true, elements, style });
    try {
      return run(cy);
    } finally {
      cy.destroy();
    }
  });
}

for (const name of LAYOUTS) {
  onGraph(`${name} layout`, (cy) => {
    const boundingBox = { x1: 0, y1: 0, w: 800, h: 600 };
    cy.layout({ name, boundingBox, animate: false, numIter: 50 }).run();
    return cy.nodes().map((node: Element) => node.position());
  });
}

for (const directed of [false, true]) {
  const options = { root: "#n0", goal: "#n17", weight, directed };
  const kind = directed ? "directed" : "undirected";
  onGraph(`${kind} paths`, (cy) => [
    idsOf(cy.elements().dijkstra(options).pathTo(cy.$("#n17"))),
    idsOf(cy.elements().aStar(options).path),
    idsOf(cy.elements().bellmanFord(options).pathTo("#n17")),
    idsOf(cy.elements().floydWarshall(options).path("#n0", "#n17")),
    idsOf(cy.elements().bfs(options).path),
  ]);
  onGraph(`${kind} centrality`, (cy) => [
    cy.elements().degreeCentrality({ ...options, alpha: 0.5 }),
    cy.elements().closenessCentrality(options),
    cy.elements().closenessCentralityNormalized(options).closeness("#n3"),
    cy.nodes().map(cy.elements().betweennessCentrality(options).betweenness),
    cy.nodes().map(cy.elements().pageRank({}).rank),
  ]);
  onGraph(`${kind} Euler trail`, (cy) => {
    cy.edges().slice(NODES).remove();
    return idsOf(cy.elements().hierholzer(options).trail);
  });
}

onGraph("spanning tree", (cy) => idsOf(cy.elements().kruskal(weight)));
onGraph("minimum cut", (cy) => idsOf(cy.elements().kargerStein().cut));
onGraph("k-means", (cy) => cy.nodes().kMeans({ k: 3, attributes }).map(idsOf));
onGraph("k-medoids", (cy) => cy.nodes().kMedoids({ k: 3, attributes }).map(idsOf));
onGraph("fuzzy c-means", (cy) => cy.nodes().fuzzyCMeans({ k: 3, attributes }).degreeOfMembership);
onGraph("Markov clusters", (cy) =>
  cy
    .elements()
    .mcl({ attributes: [weight] })
    .map(idsOf),
);

for (const preference of ["median", "mean", "min"]) {
  onGraph(`affinity propagation by the ${preference}`, (cy) =>
    cy.nodes().affinityPropagation({ attributes, preference, damping: 0.8 }).map(idsOf),
  );
}

for (const linkage of ["min", "max", "mean"]) {
  onGraph(`hierarchical clusters by ${linkage}`, (cy) =>
    cy.nodes().hca({ attributes, linkage, threshold: 25 }).map(idsOf),
  );
}

onGraph("traversal", (cy) => {
  const marked = cy.$(".marked");
  const steps = ["roots", "leaves", "outgoers", "neighborhood", "connectedEdges", "successors"];
  const edgeSteps = ["sources", "connectedNodes", "parallelEdges", "codirectedEdges"];
  return [
    steps.map((step) => idsOf(marked[step]())),
    edgeSteps.map((step) => idsOf(cy.edges("[weight > 5]")[step]())),
    [marked.totalDegree(), marked.maxDegree(), marked[0].degree(), marked[0].classes()],
    idsOf(cy.$("node:unselected[x < 50], .large")),
  ];
});

onGraph("compound nodes", (cy) => {
  const parent = cy.add([{ data: { id: "parent" } }]);
  cy.$(".marked").move({ parent: "parent" });
  return [idsOf(parent.children()), idsOf(cy.nodes().parent()), parent.boundingBox()];
});

onGraph("styles", (cy) => {
  const node = cy.$("#n0").style({ opacity: 0.5, "border-width": 3 }).style("height", 12);
  const parsed = cy.style().getPropsList({ width: 5, color: "blue" });
  return [node.style(), parsed, cy.json()];
});

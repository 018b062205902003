import { Graph, layout } from "@dagrejs/dagre";
import type { EdgeLabel, GraphLabel, NodeLabel, Point } from "@dagrejs/dagre";
import type { QuiverView } from "../src/protocol";
import { svg } from "./dom";

const LETTER = 8;
const LINE = 14;
const RADIUS = 11;

/** A subscript after an underscore is set lower. */
function label(name: string, x: number, y: number): SVGElement {
  const [, stem = name, subscript] = /^([^_]+)_\{?([^_{}]+)\}?$/u.exec(name) ?? [];
  const parts = subscript === undefined ? [name] : [stem, svg("tspan", { dy: 3, class: "subscript" }, subscript)];
  return svg("text", { x, y }, ...parts);
}

/** A smooth line from the first point to the last, drawn towards those between. */
function curve([first, ...rest]: Point[]): string {
  const at = ({ x, y }: Point) => `${String(x)} ${String(y)}`;
  const pieces = rest.slice(0, -1).map((point, i) => {
    const next = rest[i + 1] ?? point;
    const end = i === rest.length - 2 ? next : { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 };
    return `Q ${at(point)} ${at(end)}`;
  });
  return first ? `M ${at(first)} ${pieces.join(" ")}` : "";
}

/** The height of a label, on the outer side of its arrow. A short arrow bends only halfway to its middle point. */
function beside(points: Point[], middle: number): number {
  const chord = ((points[0]?.y ?? middle) + (points.at(-1)?.y ?? middle)) / 2;
  const apex = points.length > 3 ? middle : (chord + middle) / 2;
  return apex + (middle > chord + 1 ? 0.7 : -0.8) * LINE;
}

/** A loop stands above its vertex. Several are nested. */
function loop(name: string, { x = 0, y = 0 }: NodeLabel, nested: number): SVGElement[] {
  const height = RADIUS + 2.2 * LINE * (nested + 1);
  const width = 16 + 12 * nested;
  const d = `M ${String(x - 5)} ${String(y - RADIUS)} C ${[x - width, y - height, x + width, y - height, x + 5, y - RADIUS].join(" ")}`;
  return [svg("path", { d, class: "arrow" }), label(name, x, y - 0.75 * height - 0.25 * RADIUS - LINE / 2)];
}

export function quiver({ vertices, arrows }: QuiverView): SVGElement {
  const loops = vertices.map((_, i) => arrows.filter(({ source, target }) => source === i && target === i));
  const above = 1.7 * LINE * Math.max(...loops.map(({ length }) => length)) + LINE;
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  const nodesep = LINE + above;
  graph.setGraph({ rankdir: "LR", nodesep, edgesep: LINE, ranksep: 50, marginx: 2 * LINE, marginy: above });
  vertices.forEach((name, i) => {
    graph.setNode(String(i), { width: Math.max(2 * RADIUS, LETTER * name.length), height: 2 * RADIUS });
  });
  const straight = arrows.filter(({ source, target }) => source !== target);
  for (const { name, source, target } of straight) {
    const size = { width: LETTER * name.length, height: 1.5 * LINE, labelpos: "c" } as const;
    graph.setEdge(String(source), String(target), size, name);
  }
  layout(graph);
  const width = graph.graph().width ?? 0;
  // Only the top needs room for loops.
  const height = (graph.graph().height ?? 0) - above + LINE;
  const described = arrows.map(({ name, source, target }) =>
    [name, "from", vertices[source], "to", vertices[target]].join(" "),
  );
  const head = { id: "head", viewBox: "0 0 8 8", refX: 7, refY: 4, markerWidth: 7, markerHeight: 7, orient: "auto" };
  return svg(
    "svg",
    { width, height, viewBox: [0, 0, width, height].join(" "), role: "img", "aria-label": described.join(", ") },
    svg("marker", head, svg("path", { d: "M 0 0 L 8 4 L 0 8 z" })),
    ...vertices.flatMap((name, i) => {
      const node = graph.node(String(i));
      const own = (loops[i] ?? []).flatMap((arrow, nested) => loop(arrow.name, node, nested));
      return [svg("g", { class: "vertex" }, label(name, node.x ?? 0, node.y ?? 0)), ...own];
    }),
    ...straight.flatMap(({ name, source, target }) => {
      const { points = [], x = 0, y = 0 } = graph.edge(String(source), String(target), name);
      return [svg("path", { d: curve(points), class: "arrow" }), label(name, x, beside(points, y))];
    }),
  );
}

import type { Degree, IdealView } from "../src/protocol";
import { html, svg } from "./dom";

const WIDTH = 300;
const HEIGHT = 22;

const SERIES: [Exclude<keyof Degree, "degree">, string][] = [
  ["elements", "New elements"],
  ["zeroReductions", "Zero reductions"],
  ["syzygy", "Syzygy criterion"],
  ["f5", "F5 criterion"],
  ["singular", "Singular criterion"],
  ["cover", "Cover criterion"],
];

interface Bar {
  degree: number;
  value: number;
  label: string;
  uncertain?: boolean;
}

/** One bar for each degree, scaled to the tallest. */
function bars(name: string, values: Bar[], height: number): SVGElement {
  const tallest = Math.max(1, ...values.map(({ value }) => value));
  const first = values[0]?.degree ?? 0;
  const step = WIDTH / ((values.at(-1)?.degree ?? 0) - first + 1);
  const description = `${name} by degree: ${values.map(({ degree, label }) => `${String(degree)}: ${label}`).join(", ")}`;
  return svg(
    "svg",
    {
      viewBox: `0 0 ${String(WIDTH)} ${String(height)}`,
      preserveAspectRatio: "none",
      height,
      role: "img",
      "aria-label": description,
    },
    ...values.map(({ degree, value, label, uncertain }) => {
      const size = value === 0 ? 0 : Math.max(1.5, (height * value) / tallest);
      const shape = { x: (degree - first + 0.1) * step, y: height - size, width: 0.8 * step, height: size };
      return svg(
        "rect",
        { ...shape, class: uncertain ? "uncertain" : "" },
        svg("title", {}, `Degree ${String(degree)}: ${label}`),
      );
    }),
  );
}

function axis(first: number, last: number): HTMLElement {
  return html(
    "div",
    { class: "axis quiet" },
    html("span", {}, `degree ${String(first)}`),
    html("span", {}, String(last)),
  );
}

/** The series differ by orders of magnitude, so each has a row and a scale of its own, with its total beside it. */
export function workPlot(degrees: Degree[]): HTMLElement[] {
  if (degrees.length === 0) return [];
  const rows = SERIES.flatMap(([key, name]) => {
    const values = degrees.map((work) => ({ degree: work.degree, value: work[key], label: String(work[key]) }));
    const total = values.reduce((sum, { value }) => sum + value, 0);
    return [
      html("span", {}, name),
      html("div", { class: key }, bars(name, values, HEIGHT)),
      html("span", { class: "total" }, total.toLocaleString("en")),
    ];
  });
  const scale = axis(degrees[0]?.degree ?? 0, degrees.at(-1)?.degree ?? 0);
  return [html("h2", {}, "The signature run, by degree"), html("div", { class: "work" }, ...rows, html("span"), scale)];
}

export function quotientPlot({
  facts,
  hilbertFunction,
  exactDegrees,
}: Pick<IdealView, "facts" | "hilbertFunction" | "exactDegrees">): Element[] {
  if (facts.length === 0) return [];
  const values = hilbertFunction.map((count, degree) => {
    const uncertain = degree >= exactDegrees;
    return {
      degree,
      value: Math.min(Number(count), Number.MAX_VALUE / WIDTH),
      label: (uncertain ? "at most " : "") + count,
      uncertain,
    };
  });
  const plot = values.length === 0 ? [] : [bars("Hilbert function", values, 3 * HEIGHT), axis(0, values.length - 1)];
  const list = html("dl", {}, ...facts.flatMap(({ name, value }) => [html("dt", {}, name), html("dd", {}, value)]));
  return [html("h2", {}, "The quotient and its Hilbert function"), ...plot, list];
}

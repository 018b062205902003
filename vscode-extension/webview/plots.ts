import type { Count, Degree, IdealView } from "../src/protocol";
import { html, quiet, svg } from "./dom";

const WIDTH = 300;
const HEIGHT = 34;
const MOST_TICKS = 8;

const CRITERIA: [Exclude<keyof Degree, "degree" | "elements">, string][] = [
  ["syzygy", "Syzygy criterion"],
  ["f5", "F5 criterion"],
  ["singular", "Singular criterion"],
  ["cover", "Cover criterion"],
];

interface Bar extends Count {
  label?: string;
  uncertain?: boolean;
}

/** One bar for each degree from 0 to the last, scaled to the tallest. */
function bars(name: string, values: Bar[], last: number): SVGElement {
  const tallest = values.reduce((most, { count }) => Math.max(most, count), 1);
  const step = WIDTH / (last + 1);
  const shown = values.filter(({ count }) => count > 0);
  const text = ({ count, label }: Bar) => label ?? count.toLocaleString("en");
  return svg(
    "svg",
    {
      viewBox: `0 0 ${String(WIDTH)} ${String(HEIGHT)}`,
      preserveAspectRatio: "none",
      height: HEIGHT,
      role: "img",
      "aria-label": `${name} by degree: ${shown.map((bar) => `${String(bar.degree)}: ${text(bar)}`).join(", ")}`,
    },
    ...shown.map((bar) => {
      const height = Math.max(1.5, (HEIGHT * bar.count) / tallest);
      const shape = { x: (bar.degree + 0.1) * step, y: HEIGHT - height, width: Math.max(0.5, 0.8 * step), height };
      return svg(
        "rect",
        { ...shape, class: bar.uncertain ? "uncertain" : "" },
        svg("title", {}, `Degree ${String(bar.degree)}: ${text(bar)}`),
      );
    }),
  );
}

/** Each number stands under the middle of its bar. */
function axis(last: number): HTMLElement[] {
  const gap = Math.ceil((last + 1) / MOST_TICKS);
  const ticks = Array.from({ length: Math.floor(last / gap) + 1 }, (_, i) => {
    const tick = html("span", {}, String(i * gap));
    tick.style.left = `${String((100 * (i * gap + 0.5)) / (last + 1))}%`;
    return tick;
  });
  return [html("span", { class: "quiet" }, "Degree"), html("div", { class: "axis quiet" }, ...ticks), html("span")];
}

/** All charts have the same degrees. Their heights differ by orders of magnitude, so each has a scale of its own. */
export function charts({
  counts,
  degrees,
  hilbertFunction,
  exactDegrees,
}: Pick<IdealView, "counts" | "degrees" | "hilbertFunction" | "exactDegrees">): HTMLElement[] {
  const work = (key: keyof Degree) => degrees.map((one) => ({ degree: one.degree, count: one[key] }));
  const words = hilbertFunction.map((count, degree) => ({
    degree,
    count: Math.min(Number(count), Number.MAX_VALUE / WIDTH),
    label: (degree >= exactDegrees ? "at most " : "") + count,
    uncertain: degree >= exactDegrees,
  }));
  const last = [...Object.values(counts), words, ...CRITERIA.map(([key]) => work(key))]
    .flat()
    .reduce((most, { degree, count }) => (count > 0 ? Math.max(most, degree) : most), 0);
  const row = (
    name: string,
    values: Bar[],
    kind = "",
    total = values.reduce((sum, { count }) => sum + count, 0).toLocaleString("en"),
  ) => [
    html("span", {}, name),
    html("div", { class: kind }, bars(name, values, last)),
    html("span", { class: "total" }, total),
  ];
  const heading = (text: string) => html("h2", {}, text);
  return [
    html(
      "div",
      { class: "work" },
      heading("Basis and quotient"),
      ...row("Reduced basis", counts.basis),
      ...(words.length > 0 ? row("Normal words", words, "", `to degree ${String(words.length - 1)}`) : []),
      ...axis(last),
      heading("Signatures"),
      ...row("Signature basis", counts.signatures),
      ...row("Syzygies", counts.syzygies, "red"),
      ...axis(last),
      heading("Pairs that each criterion saved"),
      ...CRITERIA.flatMap(([key, name]) => row(name, work(key), "green")),
      ...axis(last),
    ),
    quiet(
      "A degree is that of a word, as in the tables. A signature counts as the word that it makes with the leading word of its generator. Each chart has its own height, and its total beside it. Pale bars are upper bounds.",
    ),
  ];
}

import type { JSX } from "preact";
import { grouped } from "../../picture/digits.js";
import { say } from "../settings.js";
import { edgeAt, GRAPH_WIDTH, type Graph, type GraphNode, PRICE_SIZE } from "./graph-layout.js";

/** What the user points at: some bands, a pillar with its two bands, or the role of a node that is no band. */
export interface Pointed {
  bands: number[];
  pillar?: number;
  role?: string;
}

interface GraphProps {
  graph: Graph;
  /** For each node, how many of its edges are not drawn. */
  undrawn: number[];
  pointed: Pointed;
  onPoint: (pointed: Pointed) => void;
  onChoose: (band: number | undefined) => void;
}

function classes(...names: (string | false)[]): string {
  return names.filter(Boolean).join(" ");
}

type NodeProps = Omit<GraphProps, "graph" | "undrawn"> & { node: GraphNode; more: number };

function Node({ node, more, pointed, onPoint, onChoose }: NodeProps): JSX.Element {
  const { band, name, role, x, y, width, isRow, isOnPath } = node;
  const isLine = band === undefined;
  const isPointed = isLine ? pointed.role === role : pointed.bands.includes(band);
  const point = (event: Event): void => {
    event.stopPropagation();
    onPoint(isLine ? { bands: [], role } : { bands: [band] });
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
    <g
      class={classes(
        "node",
        isLine ? "line" : isRow ? "horizontal" : "vertical",
        isOnPath && "on-path",
        isPointed && "pointed",
      )}
      role="button"
      tabindex={0}
      onPointerMove={point}
      onPointerDown={point}
      onFocus={point}
      onClick={() => onChoose(band)}
      onKeyDown={({ key }) => key === "Enter" && onChoose(band)}
    >
      <rect x={x - width / 2} y={y - 14} width={width} height={28} rx={8} />
      <text x={x} y={y}>
        {isLine ? role : name}
      </text>
      <text x={isRow ? 13 : GRAPH_WIDTH - 13} y={y}>
        {isLine ? "" : role}
      </text>
      {more > 0 && (
        <text class="more" x={x} y={y + 22}>
          +{grouped(more)}
        </text>
      )}
    </g>
  );
}

export function GraphDrawing({ graph, undrawn, ...props }: GraphProps): JSX.Element {
  const [{ pointed, onPoint }, { gap }] = [props, graph];
  const follow = (event: PointerEvent): void => {
    const toGraph = (event.currentTarget as SVGSVGElement).getScreenCTM()?.inverse();
    const edge = edgeAt(graph, new DOMPoint(event.clientX, event.clientY).matrixTransform(toGraph));
    onPoint(edge ? { bands: [edge.row, edge.column], pillar: edge.pillar } : { bands: [] });
  };
  const edges = graph.edges.map((edge) => {
    const isPointed =
      pointed.bands.length > 0 && pointed.bands.every((band) => band === edge.row || band === edge.column);
    return { ...edge, look: classes(edge.isOnPath && "on-path", isPointed && "pointed") };
  });
  return (
    <svg
      id="graph"
      viewBox={`0 0 ${GRAPH_WIDTH} ${graph.height + 6}`}
      aria-label={say("The graph of bands", "Graf pasm")}
      onPointerMove={follow}
      onPointerDown={follow}
      onPointerLeave={({ pointerType }) => pointerType !== "touch" && onPoint({ bands: [] })}
    >
      {gap && (
        <path
          class="edge on-path gap"
          d={`M${gap.from.x} ${gap.from.y}Q${GRAPH_WIDTH / 2} ${(gap.from.y + gap.to.y) / 2} ${gap.to.x} ${gap.to.y}`}
        />
      )}
      {[...edges].reverse().map(({ pillar, from, to, look }) => (
        <line key={pillar} class={`edge ${look}`} x1={from.x} y1={from.y} x2={to.x} y2={to.y} />
      ))}
      {edges.map(({ pillar, price, box: { left, top, right, bottom }, look }) => (
        <g key={`price ${pillar}`} class={`price ${look}`} font-size={PRICE_SIZE}>
          <rect x={left} y={top} width={right - left} height={bottom - top} rx={6} />
          <text x={(left + right) / 2} y={(top + bottom) / 2}>
            {price}
          </text>
        </g>
      ))}
      {graph.nodes.map((node, index) => (
        <Node key={node.name || node.role} node={node} more={undrawn[index]} {...props} />
      ))}
    </svg>
  );
}

import type { JSX } from "preact";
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
  pointed: Pointed;
  onPoint: (pointed: Pointed) => void;
  onChoose: (band: number | undefined) => void;
}

function classes(...names: (string | false)[]): string {
  return names.filter(Boolean).join(" ");
}

function Node({ node, pointed, onPoint, onChoose }: Omit<GraphProps, "graph"> & { node: GraphNode }): JSX.Element {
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
    </g>
  );
}

export function GraphDrawing({ graph, ...props }: GraphProps): JSX.Element {
  const { pointed, onPoint } = props;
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
      viewBox={`0 0 ${GRAPH_WIDTH} ${graph.height}`}
      aria-label={say("The graph of bands", "Graf pasm")}
      onPointerMove={follow}
      onPointerDown={follow}
      onPointerLeave={({ pointerType }) => pointerType !== "touch" && onPoint({ bands: [] })}
    >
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
      {graph.nodes.map((node) => (
        <Node key={node.name || node.role} node={node} {...props} />
      ))}
    </svg>
  );
}

// The live drawing of the tunnel: a plan of each tube with its equipment, and the long section beneath.

import { type ScaleLinear, scaleLinear } from "d3-scale";
import { line } from "d3-shape";
import type { JSX } from "preact";
import { type Move, moveExit, moveFans, movePassage, ownExits } from "../forms/moves";
import { t } from "../language";
import type { Tube } from "../model";
import { plain, whole } from "../number";
import { useStudy } from "../state/study";
import { ChainageAxis, Figure, type Key, legend } from "./figure";
import { Handle } from "./handle";
import { blue, green, grey, ink, orange, pen, shortened, wash, widthOf } from "./style";
import { damperSymbol, exitSymbol, fanSymbol, passageSymbol, rampSymbol } from "./symbols";

const width = 500;
const margin = 24;
const rowHeight = 62;
const tubeHeight = 28;
const sectionHeight = 44;
/** More exits than this are too close together to be picked. */
const mostHandles = 50;
const supplyPen = { stroke: blue, "stroke-width": 2, "stroke-dasharray": "6 2" };
const exhaustPen = { stroke: orange, "stroke-width": 2, "stroke-dasharray": "2 2" };

type Scale = ScaleLinear<number, number>;

function Plan({ tube, x, top, editable }: { tube: Tube; x: Scale; top: number; editable: boolean }): JSX.Element {
  const study = useStudy();
  const data = study.file.data.value;
  // What a case has changed cannot be moved here, as the edit would go to the study beneath it.
  const base = editable ? study.outline.value?.tubes.find(({ name }) => name === tube.name) : undefined;
  const kept = (key: "exits_m" | "fans") =>
    base !== undefined && JSON.stringify(base[key]) === JSON.stringify(tube[key]);
  const [left, right, bottom] = [x(tube.from_m), x(tube.to_m), top + tubeHeight];
  const middle = (left + right) / 2;
  const stops = [tube.from_m, tube.to_m, ...(tube.exits_m ?? [])];
  const crowded = stops.length > mostHandles;
  const arrow = (y: number, sign: number) =>
    `M${middle - 14 * sign} ${y}h${28 * sign}l${-5 * sign} -3m${5 * sign} 3l${-5 * sign} 3`;
  const arrows = tube.two_way ? arrow(top + 10, -1) + arrow(top + 20, 1) : arrow(top + 15, tube.falling ? -1 : 1);
  const duct = (ends: number[] | undefined, y: number) => (ends ? `M${x(ends[0] ?? 0)} ${y}H${x(ends[1] ?? 0)}` : "");
  const door = (name: string, at: number, symbol: JSX.Element, move: Move | undefined) => (
    <Handle
      key={name}
      name={name}
      at={at}
      stops={stops}
      scale={x}
      y={bottom + 4}
      symbol={symbol}
      move={kept("exits_m") ? move : undefined}
    />
  );
  return (
    <g>
      <text x={left} y={top - 7} stroke="#fff" stroke-width={4} paint-order="stroke">
        <tspan font-weight="bold">{shortened(tube.name, 30)}</tspan>
        <tspan
          fill={grey}
        >{` · ${whole(tube.to_m - tube.from_m)} m · ${tube.two_way ? t("two-way traffic") : t("one-way traffic")}`}</tspan>
      </text>
      <rect x={left} y={top} width={right - left} height={tubeHeight} fill={wash} />
      <path d={`M${left} ${top}H${right}M${left} ${bottom}H${right}`} stroke={ink} stroke-width={1.5} />
      <path d={arrows} stroke={grey} fill="none" stroke-width={1.3} />
      <path d={duct(tube.supply_m, bottom - 4)} {...supplyPen} />
      <path d={duct(tube.exhaust_m, top + 4)} {...exhaustPen} />
      {tube.dampers_m?.map((at) => (
        <g key={at} transform={`translate(${x(at)} ${top})`}>
          {damperSymbol}
        </g>
      ))}
      {tube.ramps_m?.map((at) => (
        <g key={at} transform={`translate(${x(at)} ${bottom + 4})`}>
          {rampSymbol}
        </g>
      ))}
      {tube.fans?.map(({ name, at_m, count }) => (
        <Handle
          key={name}
          name={t("Jet fans {0} ({1})", name, count)}
          at={at_m}
          stops={[tube.from_m, tube.to_m]}
          scale={x}
          y={top + 12}
          symbol={fanSymbol}
          move={kept("fans") ? moveFans(data, tube, name) : undefined}
        />
      ))}
      {crowded && <path d={tube.exits_m?.map((at) => `M${x(at).toFixed(1)} ${bottom}v6`).join("")} stroke={green} />}
      {!crowded &&
        ownExits(tube).map((at, i) => door(t("Emergency exit {0}", i + 1), at, exitSymbol, moveExit(data, tube, i)))}
      {!crowded &&
        tube.cross_passages_m?.map((at, i) =>
          door(t("Cross passage {0}", i + 1), at, passageSymbol, movePassage(data, tube, at)),
        )}
    </g>
  );
}

/** Returns pairs of chainage and height at the portals, and wherever the gradient changes. */
function heights(tube: Tube): [number, number][] {
  const points: [number, number][] = [[tube.from_m, 0]];
  let height = 0;
  tube.segments.forEach((s, i) => {
    height += ((s.to_m - s.from_m) * s.gradient_percent) / 100;
    if (s.gradient_percent !== tube.segments[i + 1]?.gradient_percent) {
      points.push([s.to_m, height]);
    }
  });
  return points;
}

function LongSection({ tubes, x, top }: { tubes: Tube[]; x: Scale; top: number }): JSX.Element {
  const profiles = [...new Map(tubes.map(heights).map((points) => [String(points), points])).values()];
  const all = profiles.flat().map(([, height]) => height);
  const [low, high] = [Math.min(...all), Math.max(...all)];
  const y = scaleLinear([low, Math.max(high, low + 10)], [top + sectionHeight, top + 12]);
  const path = line(
    ([at]) => x(at),
    ([, height]) => y(height),
  );
  return (
    <g>
      <text x={margin} y={top + 2} fill={grey}>
        {t("Long section, {0} m from the lowest point to the highest", plain(Math.round(10 * (high - low)) / 10))}
        {profiles.length > 1 && ` (${t("solid: {0}", shortened(tubes[0]?.name ?? "", 14))})`}
      </text>
      {profiles.map((points, i) => (
        <g key={String(points)}>
          <path d={path(points) ?? ""} fill="none" {...pen(i)} stroke={ink} />
          {i === 0 &&
            points.slice(1).map(([to, end], j) => {
              const [from, start] = points[j] ?? [to, end];
              const text = `${plain(Number(((100 * (end - start)) / (to - from)).toFixed(3)))} %`;
              const middle = y((start + end) / 2);
              return (
                x(to) - x(from) > 0.9 * widthOf(text) && (
                  <text
                    key={to}
                    x={x((from + to) / 2)}
                    y={middle + (middle < top + 24 ? 15 : -6)}
                    text-anchor="middle"
                    font-size={11}
                  >
                    {text}
                  </text>
                )
              );
            })}
        </g>
      ))}
    </g>
  );
}

export function TunnelDrawing({ tubes, editable }: { tubes: Tube[]; editable: boolean }): JSX.Element {
  const ends = [Math.min(...tubes.map((tube) => tube.from_m)), Math.max(...tubes.map((tube) => tube.to_m))];
  const x = scaleLinear(ends, [margin, width - margin]);
  const sectionTop = 14 + tubes.length * rowHeight;
  const axis = sectionTop + sectionHeight + 8;
  const links = tubes.flatMap((tube, i) => {
    const shared = tube.cross_passages_m?.filter((at) => tubes[i + 1]?.cross_passages_m?.includes(at)) ?? [];
    return shared.map((at) => `M${x(at)} ${20 + i * rowHeight + tubeHeight}v${rowHeight - tubeHeight}`);
  });
  const all: [(tube: Tube) => unknown[] | undefined, ...Key][] = [
    [ownExits, t("emergency exit"), exitSymbol],
    [(tube) => tube.cross_passages_m, t("cross passage"), passageSymbol],
    [(tube) => tube.fans, t("jet fans"), fanSymbol],
    [(tube) => tube.dampers_m, t("damper"), damperSymbol],
    [(tube) => tube.ramps_m, t("ramp"), rampSymbol],
    [(tube) => tube.supply_m, t("supply duct"), <path key="supply" d="M-11 0h22" {...supplyPen} />],
    [(tube) => tube.exhaust_m, t("exhaust duct"), <path key="exhaust" d="M-11 0h22" {...exhaustPen} />],
  ];
  const keys = all.filter(([list]) => tubes.some((tube) => list(tube)?.length)).map(([, ...key]): Key => key);
  const { drawing, bottom } = legend(keys, margin - 12, width - margin, axis + 24);
  const note = editable
    ? t("Drag an exit or a fan, or move it with the arrow keys. What the case itself changes stays fixed.")
    : undefined;
  return (
    <Figure title={t("Tunnel")} note={note} width={width} height={bottom}>
      <LongSection tubes={tubes} x={x} top={sectionTop} />
      <ChainageAxis x={x} y={axis} />
      <path d={links.join("")} stroke={green} stroke-width={2} />
      {tubes.map((tube, i) => (
        <Plan key={tube.name} tube={tube} x={x} top={20 + i * rowHeight} editable={editable} />
      ))}
      {drawing}
    </Figure>
  );
}

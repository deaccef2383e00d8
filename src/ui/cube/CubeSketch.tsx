import type { ReactNode } from 'react';

type Point = [x: number, y: number, z: number];

/** An oblique view, with x to the right, y into the depth and z up. */
const project = ([x, y, z]: Point): [number, number] => [14 + 100 * x + 46 * y, 140 - 100 * z - 32 * y];
const path = (...points: Point[]): string => `M${points.map(project).join('L')}`;

/** Where the planes at `at` meet the three faces that can be seen. */
const seams = (at: number): string =>
  path([at, 0, 0], [at, 0, 1], [at, 1, 1]) +
  path([0, at, 1], [1, at, 1], [1, at, 0]) +
  path([0, 0, at], [1, 0, at], [1, 1, at]);

const HIDDEN_EDGES = path([0, 0, 0], [0, 1, 0], [1, 1, 0]) + path([0, 1, 0], [0, 1, 1]);
const LABELS: Record<string, Point> = { x: [0.5, 0, -0.14], y: [1.12, 0.5, -0.08], z: [-0.09, 0, 0.47] };

/** The cube with the planes of its decomposition, and the slice in it. */
export function CubeSketch({
  planes,
  z,
  colour,
}: {
  planes: number[];
  z: number;
  colour: string;
}): ReactNode {
  return (
    <svg
      aria-hidden
      viewBox="0 0 168 160"
      className="min-h-0 w-full max-w-56 fill-none"
      strokeLinejoin="round"
    >
      <path d={HIDDEN_EDGES} className="stroke-muted/50" strokeWidth={0.75} strokeDasharray="3 3" />
      <path
        d={`${path([0, 0, z], [1, 0, z], [1, 1, z], [0, 1, z])}Z`}
        className="fill-accent/30 stroke-accent"
        strokeWidth={1.25}
      />
      <path d={planes.map(seams).join('')} stroke={colour} strokeWidth={0.6} />
      <path d={seams(0) + seams(1)} className="stroke-muted" />
      {Object.entries(LABELS).map(([name, point]) => (
        <text
          key={name}
          x={project(point)[0]}
          y={project(point)[1]}
          textAnchor="middle"
          fontSize={11}
          className="fill-muted"
        >
          {name}
        </text>
      ))}
    </svg>
  );
}

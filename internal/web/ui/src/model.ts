// The answers of the server, as far as the workbench reads them. docs/workbench.md lists the routes.

export interface Listed {
  name: string;
  kind: "study" | "scenario" | "inventory";
  title?: string;
  method?: string;
}

export interface Folder {
  path: string;
  version: string;
  files: Listed[];
  examples: Listed[];
}

/** A text, and the version of the file on disk that it stems from. */
export interface Revision {
  text: string;
  version: string;
}

export interface Draft extends Revision {
  time: number;
}

export interface Fault {
  file: string;
  line: number;
  column: number;
  text: string;
}

export interface Tube {
  name: string;
  from_m: number;
  to_m: number;
  two_way: boolean;
  falling?: boolean;
  segments: { from_m: number; to_m: number; gradient_percent: number; radius_m?: number; height_m: number }[];
  exits_m?: number[];
  cross_passages_m?: number[];
  dampers_m?: number[];
  ramps_m?: number[];
  supply_m?: number[];
  exhaust_m?: number[];
  fans?: { name: string; at_m: number; count: number }[];
}

export interface Outline {
  input_sha256: string;
  tubes: Tube[];
  cases: { name: string; title?: string; reference: boolean; tubes: Tube[]; departures: string[] | null }[];
}

export interface Checked {
  faults: Fault[];
  warnings: Fault[];
  outline?: Outline;
}

export interface Parameter {
  key: string;
  default: string;
  origin: string;
  meaning: string;
  source: string;
  unit: string;
  range?: string;
  choices?: string[];
}

export type Curve = [n: number, frequency: number][];

export interface Risk {
  fatalities_per_year: number;
  injuries_per_year: number;
  fn: Curve | null;
}

export interface Target {
  name: string;
  unit: string;
  value: number;
  limit?: number;
}

export interface Case {
  name: string;
  title?: string;
  verdict?: "reference" | "within-reference" | "above-reference";
  hazards: (Risk & { name: string; frequency_per_year: number; harm_model?: string })[];
  total: Risk;
  changed?: { key: string; value: string }[];
  acceptance?: "within-limits" | "above-limits";
  years?: { year?: number; targets?: Target[] }[];
  adr?: { category: string; tube_km: number; line: { constant: number; exponent: number; from: number; to: number } };
}

export interface Results {
  method: string;
  cases: Case[];
  inputs: { key: string; value: string }[];
  parameters: { key: string; value: string }[];
}

export interface Run<Result = unknown> {
  id: string;
  input_sha256: string;
  summary: string;
  warnings: Fault[];
  documents: string[];
  result: Result;
}

export interface EndState {
  name: string;
  hazard: string;
  tube: string;
  path: [question: string, answer: string][];
  frequency_per_year: number;
  fatalities: number;
  injuries: number;
  simulated: boolean;
}

export interface Answer {
  name: string;
  frequency_per_year: number;
  fatalities_per_year: number;
}

export interface Way {
  levels: { name: string; answers: Answer[]; chosen: number }[];
  end_states: EndState[];
}

export interface Point {
  frequency_per_year: number;
  count: number;
  largest: (EndState & { adds_per_year: number })[];
}

interface Approach {
  moving_per_m: number;
  standing_per_m: number;
  speed_m_s: number;
  caught: number;
}

export interface Walker {
  people: number;
  out: boolean;
  death: number;
  /** Holds pairs of time and chainage. */
  path: [number, number][];
}

/** One scenario. A series has a value for each time, and a field a value for each time and cell. */
export interface Film {
  scenario: string;
  path?: EndState["path"];
  tube: Tube;
  event_at_m?: number;
  fatalities: number;
  injuries: number;
  people: number;
  harm_factor: number;
  time_s: number[];
  heat_release_mw: number[];
  velocity_m_s: number[];
  extraction_m3_s: number[];
  control?: { start_s: number; open_dampers_m?: number[] };
  fans?: { name: string; running: number[] }[];
  faces_m: number[];
  layer_depth: number[][];
  /** These two are extinction, or with a release its concentration. */
  in_layer: number[][];
  at_head: number[][];
  release?: { substance: string; relative_density: number };
  pool?: { from_m: number; to_m: number };
  train?: { from_m: number; to_m: number };
  traffic: [Approach, Approach];
  walkers: Walker[];
}

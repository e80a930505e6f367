// Orange, blue and bluish green come from the Okabe-Ito palette for colour-blind readers.
// Colour never stands alone: direction, stars and rings say the same.

export const LIGHT_THEME = {
  paper: "#ffffff",
  grid: "#e8eaef",
  square: "#dadde4",
  ink: "#1b2130",
  muted: "#5b6577",
  horizontal: "#c97d00",
  horizontalWash: "#f5b42a4d",
  vertical: "#0072b2",
  verticalWash: "#56b4e94d",
  darkPillar: "#8a93a3",
  darkPillarFill: "#8a93a31f",
  litPillarFill: "#fffbe0a6",
  upgraded: "#9c1f7c",
  lit: "#009e73",
  panel: "#f5f6f8",
  line: "#c4c8ce",
  danger: "#b64b20",
};

export type Theme = typeof LIGHT_THEME;

/** Greys alone, dark enough for a photocopier. */
export const PAPER_THEME: Theme = {
  ...LIGHT_THEME,
  square: "#c4c4c4",
  ink: "#000000",
  muted: "#333333",
  horizontal: "#555555",
  horizontalWash: "#00000014",
  vertical: "#555555",
  verticalWash: "#00000014",
  darkPillar: "#000000",
  darkPillarFill: "#00000012",
  litPillarFill: "#ffffffa6",
  upgraded: "#000000",
  lit: "#555555",
};

export const DARK_THEME: Theme = {
  paper: "#11151f",
  grid: "#222938",
  square: "#2c3446",
  ink: "#eef1f7",
  muted: "#a0aabd",
  horizontal: "#f5b42a",
  horizontalWash: "#f5b42a42",
  vertical: "#56b4e9",
  verticalWash: "#56b4e942",
  darkPillar: "#6f7a90",
  darkPillarFill: "#6f7a9024",
  litPillarFill: "#fff3c447",
  upgraded: "#ff8fd8",
  lit: "#2fd6a3",
  panel: "#181d2a",
  line: "#444b58",
  danger: "#f08a5d",
};

/** The shapes of the picture, in colours that show on white and on black. */

export const COLORS = {
  flame: "#ec5a32",
  gold: "#dd9a10",
  teal: "#1aa392",
  grey: "#868b94",
};

export const STROKE_WIDTH = 15;

/** The word, in one stroke for each letter. */
export const LETTERS: readonly string[] = [
  "M0 28V124Q0 150 24 150",
  "M62 80V150",
  "M150 88C140 75 103 75 103 97C103 120 153 108 153 133C153 156 111 156 100 141",
  "M235 88C225 75 188 75 188 97C188 120 238 108 238 133C238 156 196 156 185 141",
  "M307 78a37 37 0 0 0 0 74a37 37 0 0 0 0-74",
  "M381 80V150V106C381 70 431 70 431 106V150V106C431 70 481 70 481 106V150",
];

/** The width of the word, and of the bars below it. */
export const WIDTH = 481;

/** A stretch of the timeline, in shares of its length. */
export interface Bar {
  row: number;
  start: number;
  end: number;
  color: string;
}

export function drawPicture(css: string, bars: readonly Bar[]): string {
  const letters = LETTERS.map((d, index) =>
    `<path id="letter-${index}" pathLength="100" d="${d}"/>`
  );
  const strips = bars.map(({ row, start, end, color }) =>
    `<rect x="${(start * WIDTH).toFixed(1)}" y="${194 + row * 12}" width="${
      ((end - start) * WIDTH - 2).toFixed(1)
    }" height="6" rx="3" fill="${color}"/>`
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="270" viewBox="-60 -15 600 270" role="img">
<title>The word Lissom writes itself, above the timeline that moves it</title>
<style>
${css}</style>
<g fill="none" stroke="${COLORS.flame}" stroke-width="${STROKE_WIDTH}" stroke-linecap="round" stroke-linejoin="round">
${letters.join("\n")}
</g>
<circle id="dot" cx="62" cy="43" r="11" fill="${COLORS.teal}"/>
<path d="M0 197H${WIDTH}M0 209H${WIDTH}M0 221H${WIDTH}" stroke="${COLORS.grey}" stroke-opacity="0.2" stroke-width="6" stroke-linecap="round"/>
${strips.join("\n")}
<path id="playhead" d="M-4 180h8l-4 6v56v-56z" fill="${COLORS.grey}" stroke="${COLORS.grey}" stroke-width="1.5" stroke-linejoin="round"/>
</svg>
`;
}

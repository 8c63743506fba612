/** Places for the particles, as x and y between -1 and 1. */

export const COUNT = 100_000;

/** Gives the place of the particle that is a share `t` of the way through all. */
type Formation = (t: number) => [x: number, y: number];

const { cos, sin, sqrt, random, PI } = Math;
const noise = (): number => random() + random() + random() - 1.5;

function word(): Formation {
  const [width, height] = [600, 200];
  const context = new OffscreenCanvas(width, height).getContext("2d")!;
  context.font = '700 170px "Inter Display", system-ui, sans-serif';
  context.textAlign = "center";
  context.fillText("Lissom", width / 2, 160, width - 20);
  const { data } = context.getImageData(0, 0, width, height);
  const inked: [number, number][] = [];
  for (let x = 0; x < width; x++) {
    for (let y = 0; y < height; y++) {
      if (data[(y * width + x) * 4 + 3]! > 127) inked.push([x, y]);
    }
  }
  return (t) => {
    const [x, y] = inked[Math.floor(t * inked.length)] ?? [0, 0];
    return [
      (x + noise() * 1.5 - width / 2) / width * 2,
      (y + noise() * 1.5 - height / 2) / width * 2,
    ];
  };
}

const galaxy = (): Formation => (t) => {
  const radius = 0.02 + t * 0.86;
  const angle = Math.floor(random() * 3) * 2 * PI / 3 + sqrt(t) * 7 +
    noise() * 0.42;
  const x = radius * cos(angle) + noise() * 0.04;
  const y = radius * sin(angle) * 0.52 + noise() * 0.03;
  return [x, y - x * 0.12];
};

const ribbon = (): Formation => (t) => {
  const strand = Math.floor(random() * 36) / 35;
  const swell = sin(t * PI) * 0.42;
  return [
    t * 1.9 - 0.95,
    swell * sin(t * 9 + strand * 2.6) * (0.4 + strand * 0.6),
  ];
};

const rings = (): Formation => (t) => {
  const radius = Math.ceil(sqrt(t) * 9) / 9 * 0.5 + noise() * 0.012;
  const angle = random() * 2 * PI;
  return [radius * cos(angle), radius * sin(angle)];
};

export const FORMATIONS = {
  Galaxy: galaxy,
  Word: word,
  Ribbon: ribbon,
  Rings: rings,
};

export type FormationName = keyof typeof FORMATIONS;

const made = new Map<FormationName, Float32Array>();

export function placesOf(name: FormationName): Float32Array {
  if (!made.has(name)) {
    const place = FORMATIONS[name]();
    const places = new Float32Array(COUNT * 2);
    for (let i = 0; i < COUNT; i++) places.set(place(i / COUNT), i * 2);
    made.set(name, places);
  }
  return made.get(name)!;
}

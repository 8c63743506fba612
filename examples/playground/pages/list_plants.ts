/** What the list lists: plants that bend. */

export interface Plant {
  name: string;
  genus: string;
  hue: number;
}

export const PLANTS: readonly Plant[] = [
  { name: "Willow", genus: "Salix", hue: 145 },
  { name: "Reed", genus: "Phragmites", hue: 80 },
  { name: "Hazel", genus: "Corylus", hue: 40 },
  { name: "Flax", genus: "Linum", hue: 255 },
  { name: "Bamboo", genus: "Bambusa", hue: 175 },
  { name: "Wisteria", genus: "Wisteria", hue: 300 },
  { name: "Birch", genus: "Betula", hue: 110 },
  { name: "Poppy", genus: "Papaver", hue: 20 },
  { name: "Harebell", genus: "Campanula", hue: 275 },
];

export function shuffled<T>(items: readonly T[]): T[] {
  const rest = [...items];
  return items.map(() =>
    rest.splice(Math.floor(Math.random() * rest.length), 1)[0]!
  );
}

/** A list whose buttons only change a set. The motion follows from that. */
import { tween } from "@lissom/dom";
import { createKeyedSet, followSet } from "@lissom/state";
import { createCode } from "../ui/code.ts";
import { find } from "../ui/elements.ts";
import { type Plant, PLANTS, shuffled } from "./list_plants.ts";
import { createRows } from "./list_rows.ts";

const PITCH = 64;
const spring = { duration: 700, bounce: 0.25 };
const list = find("#rows");
const plants = createKeyedSet((plant: Plant) => plant.name);
const current = (): readonly Plant[] => plants.elements.get();
plants.putAll(PLANTS.slice(0, 5));

followSet(plants, {
  target: (_, index) => ({ x: 0, y: index * PITCH, scale: 1, opacity: 1 }),
  enter: { scale: 0.8, opacity: 0 },
  exit: { x: 120, opacity: 0 },
  spring,
  appear: true,
  reducedMotion: "user",
}).subscribe(createRows(list, (plant) => {
  const index = current().indexOf(plant);
  const heir = current()[index + 1] ?? current()[index - 1];
  find(heir ? `[data-name="${heir.name}"] button` : "#add").focus();
  plants.remove(plant.name);
}));

list.style.height = `${plants.size * PITCH}px`;
plants.elements.subscribe(({ length }) => {
  tween(list, { height: length * PITCH }, { spring: { ...spring, bounce: 0 } });
  find("#add").ariaDisabled = `${length === PLANTS.length}`;
  find("#count").textContent = `${length} of ${PLANTS.length} plants`;
});

const ACTIONS: Record<string, () => void> = {
  add() {
    const plant = PLANTS.find(({ name }) => !plants.has(name));
    if (plant) plants.replaceAll([plant, ...current()]);
  },
  shuffle: () => plants.replaceAll(shuffled(current())),
  sort: () =>
    plants.replaceAll(
      current().toSorted((a, b) => a.name.localeCompare(b.name)),
    ),
  clear: plants.clear,
};
for (const [id, action] of Object.entries(ACTIONS)) {
  find(`#${id}`).addEventListener("click", action);
}

createCode("code", "Lissom")(
  `const plants = createKeyedSet((plant) => plant.name);

followSet(plants, {
  target: (plant, index) => ({
    x: 0,
    y: index * 64,
    scale: 1,
    opacity: 1,
  }),
  enter: { scale: 0.8, opacity: 0 },
  exit: { x: 120, opacity: 0 },
  spring: { duration: 700, bounce: 0.25 },
  reducedMotion: "user",
}).subscribe(draw);

plants.put({ name: "Willow" });
plants.remove("Willow");`,
);

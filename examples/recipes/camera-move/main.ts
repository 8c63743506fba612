/**
 * Camera move
 *
 * A three.js camera flies between views on a spring, so a new view bends its
 * path with no jolt. The scene is drawn only while something moves.
 */
import { tween } from "lissom";
import { PerspectiveCamera, Vector3, WebGLRenderer } from "three";
import { createTown } from "./town.ts";

const VIEWS = [
  { position: { x: 11, y: 8, z: 13 }, focus: { y: 0.4 }, fov: 35 },
  { position: { x: 0.9, y: 1.2, z: 7.5 }, focus: { y: 1.9 }, fov: 65 },
  { position: { x: 0, y: 22, z: 3 }, focus: { y: -2 }, fov: 35 },
];

const canvas = document.querySelector("canvas")!;
const buttons = [...document.querySelectorAll("button")];
const renderer = new WebGLRenderer({ canvas, alpha: true, antialias: true });
const town = createTown();
export const camera = new PerspectiveCamera(35);
camera.position.set(-16, 20, 26);
const rig = { position: camera.position, focus: new Vector3(), fov: 35 };

function draw(): void {
  camera.fov = rig.fov;
  camera.aspect = canvas.clientWidth / canvas.clientHeight;
  camera.updateProjectionMatrix();
  camera.lookAt(rig.focus);
  renderer.render(town, camera);
}

function flyTo(view: number): void {
  tween(rig, VIEWS[view]!, {
    spring: { bounce: 0, duration: 1800 },
    reducedMotion: "user",
    onUpdate: draw,
  });
  buttons.forEach((button, index) => {
    button.setAttribute("aria-pressed", `${index === view}`);
  });
}

new ResizeObserver(() => {
  renderer.setPixelRatio(devicePixelRatio);
  renderer.setSize(canvas.clientWidth, canvas.clientHeight, false);
  draw();
}).observe(canvas);
buttons.forEach((button, index) => button.onclick = () => flyTo(index));
flyTo(0);

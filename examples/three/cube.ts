import {
  BoxGeometry,
  Color,
  Mesh,
  MeshBasicMaterial,
  PerspectiveCamera,
  Scene,
  Timer,
  type WebGLRenderer,
} from "three";
import { createManualScheduler } from "@lissom/scheduler";
import { createScope } from "@lissom/timeline";

export interface CubeShow {
  cube: Mesh<BoxGeometry, MeshBasicMaterial>;
  /** The clock of the show. Its time scale is that of the animations too. */
  timer: Timer;
  stop(): void;
}

/** Shows a cube that crosses the view, turning, and changes colour on its way. */
export function showCube(renderer: WebGLRenderer): CubeShow {
  const cube = new Mesh(
    new BoxGeometry(),
    new MeshBasicMaterial({ color: "red" }),
  );
  cube.position.x = -2;
  const scene = new Scene().add(cube);
  const camera = new PerspectiveCamera(60);
  camera.position.z = 5;

  // Lissom asks for no frames here: it moves when the render loop ticks it.
  const scheduler = createManualScheduler();
  const scope = createScope({ scheduler, defaults: { duration: "1s" } });
  const { r, g, b } = new Color("blue");
  scope.timeline({ repeat: Infinity, yoyo: true })
    .to(cube, { position: { x: 2 }, rotation: { y: Math.PI } })
    .to(cube.material.color, { r, g, b }, { duration: 250 }, "<+50%")
    .play();

  const timer = new Timer();
  renderer.setAnimationLoop((time) => {
    // The first frame's time can lie a little before the timer was made.
    scheduler.tick(Math.max(timer.update(time).getDelta(), 0) * 1000);
    renderer.render(scene, camera);
  });

  return {
    cube,
    timer,
    stop(): void {
      renderer.setAnimationLoop(null);
      scope.cancel();
      cube.geometry.dispose();
      cube.material.dispose();
    },
  };
}

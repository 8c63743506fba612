/** Something to look at: blocks around a red tower. */
import {
  BoxGeometry,
  DirectionalLight,
  HemisphereLight,
  Mesh,
  MeshLambertMaterial,
  Scene,
} from "three";

function block(x: number, z: number, height: number, color: string): Mesh {
  const mesh = new Mesh(
    new BoxGeometry(1, height, 1),
    new MeshLambertMaterial({ color }),
  );
  mesh.position.set(x * 1.8, height / 2, z * 1.8);
  return mesh;
}

export function createTown(): Scene {
  const sun = new DirectionalLight("white", 2);
  sun.position.set(4, 8, 2);
  const town = new Scene().add(sun, new HemisphereLight("white", "#655", 1.6));
  for (let x = -2; x <= 2; x++) {
    for (let z = -2; z <= 2; z++) {
      const height = 1.1 + 0.7 * Math.sin(x * 5 + z * 11);
      const color = (x + z * 2) % 3 ? "#d9d0bd" : "#3aa597";
      town.add(x || z ? block(x, z, height, color) : block(0, 0, 4, "#ec5a32"));
    }
  }
  return town;
}

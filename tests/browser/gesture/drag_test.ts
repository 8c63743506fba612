import { assert, assertEquals } from "@std/assert";
import { pageTest } from "../drivers/mod.ts";
import {
  assertAt,
  assertCalls,
  assertNear,
  BOX,
  corner,
  hand,
  keys,
  settle,
  stage,
  tick,
} from "./_kit.ts";

pageTest("a dragged element stays under the pointer", async (page, t) => {
  const mouse = hand(page);
  const around = {
    "with no transform": "",
    "under scale(.5)": "#p { transform: scale(.5) }",
    "under a rotation and a skew":
      "#p { transform: rotate(45deg) skewX(10deg) }",
    "under the scale and rotate properties":
      "#p { scale: 1.5 .75; rotate: -20deg }",
    "under zoom": "#p { zoom: 1.5 }",
    "under perspective": "#p { transform: perspective(900px) rotateY(25deg) }",
    "with a rotate property of its own": "#a { rotate: 30deg; scale: .8 }",
    "when it is centred by translate(-50%, -50%)":
      "#a { transform: translate(-50%, -50%) }",
    "when its transform has a transition": "#a { transition: transform 999s }",
  };
  for (const [title, css] of Object.entries(around)) {
    await t.step(title, async () => {
      await stage(
        page,
        `<div id="p">${BOX}</div>`,
        `#p { position: relative; width: 400px; height: 400px } ${css}`,
      );
      const [x, y] = await page.evaluate(() => {
        drag("#a");
        // An older WebKit gives rectangles in zoomed px.
        const zoom = "currentCSSZoom" in a ? 1 : getComputedStyle(p).zoom;
        globalThis.centre = () => {
          const { x, y, width, height } = a.getBoundingClientRect();
          return [(x + width / 2) * zoom, (y + height / 2) * zoom];
        };
        return centre();
      });
      await mouse.pull(Math.round(x), Math.round(y), 100, 40);
      await page.waitFor(
        (x, y) => Math.hypot(centre()[0] - x, centre()[1] - y) < 0.5,
        x + 100,
        y + 40,
      );
      await mouse.up();
    });
  }

  await t.step("as a shape in a scaled drawing, within that", async () => {
    await stage(
      page,
      '<svg width="400" height="400" viewBox="0 0 100 100" style="display: block"><rect id="a" x="25" y="25" width="25" height="25" /></svg>',
      "#a { width: 25px; height: 25px }",
    );
    await page.evaluate(() => void drag("#a", { ...noted, bounds: "svg" }));
    await mouse.pull(150, 150, 100, 40);
    await assertAt(page, 200, 140);
    await mouse.move(700, 190);
    await mouse.up();
    await settle(page);
    await assertAt(page, 300, 140);
  });

  await t.step("while the page and a scroller scroll", async () => {
    await stage(
      page,
      `<div id="p"><div style="height: 2000px"></div>${BOX}</div>`,
      "body { height: 3000px } #p { position: relative; height: 500px; overflow: auto }",
    );
    await page.evaluate(() => void drag("#a", noted));
    await mouse.pull(150, 150, 50, 50);
    await page.evaluate(() => {
      scrollTo(0, 70);
      p.scrollTop = 200;
    });
    await tick(page, 16);
    await assertAt(page, 150, 150);
    assertEquals(await page.evaluate(() => last.y), 320);
    await mouse.up();
  });

  await t.step("inside a shadow root, by its handle alone", async () => {
    await stage(page, '<div id="host"></div>');
    await page.evaluate(() => {
      const root = host.attachShadow({ mode: "open" });
      root.innerHTML =
        '<div style="width: 200px; height: 200px"><h2 style="margin: 0; height: 50px"></h2></div>';
      drag("div", {
        ...noted,
        handle: "h2",
        scope: createScope({ root, scheduler }),
      });
    });
    await mouse.pull(100, 150, 50, 50);
    await mouse.up();
    await assertCalls(page, "");
    await mouse.pull(100, 25, 50, 60);
    await mouse.up();
    assertEquals(await page.evaluate(() => [last.x, last.y]), [50, 60]);
  });
});

pageTest("a release throws", async (page, t) => {
  const mouse = hand(page);
  const start = async (options = {}) => {
    await stage(page);
    await page.evaluate(
      (options) => void drag("#a", { ...noted, ...options }),
      options,
    );
    await mouse.down(150, 150);
  };

  await t.step("nothing, after a fast move and a hold of 120 ms", async () => {
    await start();
    await mouse.flick(150, 150, 2000);
    await tick(page, 120);
    await mouse.up();
    await settle(page);
    await assertAt(page, 260, 100, 2);
  });

  await t.step(
    "at the speed of a flick that follows a hold of 1 s",
    async () => {
      await start();
      await tick(page, 1000);
      await mouse.flick(150, 150, 1000, 500);
      await tick(page, 10);
      await mouse.up();
      const { velocity, to } = await page.evaluate(() => ({
        velocity: last.velocity,
        to: last.to,
      }));
      assertNear([velocity.x, velocity.y], [1000, 500]);
      assertNear([to.x, to.y], [80 + 325, 40 + 162.5]);
      await tick(page, 325);
      assertNear((await corner(page))[0], 180 + 325 * (1 - 1 / Math.E));
      await settle(page);
      await assertAt(page, 505, 302.5);
      assertEquals(
        await page.evaluate(() => last.playback.finished),
        "finished",
      );
      await assertCalls(page, "start move end");
    },
  );

  await t.step("so that it can be caught, and dragged on", async () => {
    await start();
    await mouse.flick(150, 150, 1000);
    await mouse.up();
    await tick(page, 200);
    const [x] = await corner(page);
    await page.evaluate(() => void (globalThis.thrown = last.playback));
    await mouse.down(380, 150);
    await tick(page, 500);
    await assertAt(page, x, 100);
    assertEquals(await page.evaluate(() => thrown.state), "replaced");
    await mouse.move(360, 150);
    await assertAt(page, x - 20, 100);
    await mouse.up();
    await assertCalls(page, "start move end start move end");
  });

  await t.step("to the snap point nearest to where it would rest", async () => {
    await start({ snap: { x: 150, y: [0, 500] } });
    await mouse.flick(150, 150, 1000, 250);
    await mouse.up();
    await settle(page);
    await assertAt(page, 550, 100);
  });

  await t.step("nothing without inertia", async () => {
    await start({ inertia: false });
    await mouse.flick(150, 150, 1000);
    await mouse.up();
    await settle(page);
    await assertAt(page, 180, 100);
  });

  await t.step("its velocity into a spring that onEnd starts", async () => {
    await stage(page);
    await page.evaluate(() =>
      void drag("#a", {
        scheduler,
        onEnd: () => tween("#a", { x: 0 }, { spring: true, scheduler }),
      })
    );
    await mouse.down(150, 150);
    await mouse.flick(150, 150, 1000);
    await mouse.up();
    await tick(page, 0.1);
    assertNear(((await corner(page))[0] - 180) * 10_000, 1000, 100);
  });

  await t.step("on the default scheduler too", async () => {
    await stage(page);
    await page.evaluate(() =>
      void drag("#a", { onEnd: noted.onEnd, snap: [300], axis: "x" })
    );
    await mouse.pull(150, 150, 60, 30);
    await mouse.up();
    assertEquals(await page.evaluate(() => last.playback.finished), "finished");
    await assertAt(page, 400, 100);
  });
});

pageTest("bounds hold a drag", async (page, t) => {
  const mouse = hand(page);
  const FRAME = `<div id="p">${BOX}</div>`;
  const CSS =
    "#p { position: relative; width: 400px; height: 300px; border: solid; border-width: 10px 30px 0 20px }";

  await t.step(
    "elastically, and a bounce can be caught without a jump",
    async () => {
      await stage(page);
      await page.evaluate(() =>
        void drag("#a", { ...noted, bounds: { right: 100 } })
      );
      await mouse.pull(150, 150, 300, 0);
      await assertAt(page, 250, 100);
      await mouse.up();
      await tick(page, 50);
      const [x] = await corner(page);
      assert(x > 200 && x < 250);
      await mouse.pull(280, 150, 20, 0);
      await assertAt(page, x + 5, 100);
      await mouse.up();
      await settle(page);
      await assertAt(page, 200, 100);
    },
  );

  await t.step("like a wall if elastic is 0, in the throw too", async () => {
    await stage(page);
    await page.evaluate(() =>
      void drag("#a", { ...noted, bounds: () => ({ right: 200 }), elastic: 0 })
    );
    await mouse.down(150, 150);
    await mouse.flick(150, 150, 2000);
    await mouse.up();
    const most = await page.evaluate(() => {
      let most = 0;
      while (scheduler.tick()) {
        most = Math.max(most, a.getBoundingClientRect().x);
      }
      return most;
    });
    assertNear(most, 300);
  });

  await t.step(
    "inside the border of an element that is turned and scaled",
    async () => {
      await stage(
        page,
        FRAME,
        `${CSS} #p { transform: rotate(45deg) scale(.8) }`,
      );
      await page.evaluate(() => void drag("#a", { ...noted, bounds: "#p" }));
      await keys(page, "Tab", "End");
      assertEquals(await page.evaluate(() => last.to), { x: 200, y: 100 });
      await keys(page, "Home");
      assertEquals(await page.evaluate(() => last.to), { x: -100, y: -100 });
    },
  );

  await t.step("so that a larger element covers them", async () => {
    await stage(page, FRAME, `${CSS} #a { left: 0; top: 0; width: 1000px }`);
    await page.evaluate(() =>
      void drag("#a", { ...noted, bounds: "#p", axis: "x" })
    );
    await keys(page, "Tab", "Home");
    await assertAt(page, -580, 10);
    await keys(page, "End");
    await assertAt(page, 20, 10);
  });

  await t.step(
    "after its size has changed, at rest and in a fling",
    async () => {
      await stage(page, FRAME, CSS);
      await page.evaluate(() => void drag("#a", { ...noted, bounds: "#p" }));
      await page.evaluate(() => void (a.style.width = "150px"));
      await mouse.down(150, 150);
      await mouse.flick(150, 150, 1500);
      await mouse.up();
      await settle(page);
      await assertAt(page, 270, 110);
      await page.evaluate(() => void (p.style.width = "300px"));
      await page.waitFor(() => scheduler.active);
      await settle(page);
      await assertAt(page, 170, 110);
    },
  );

  await t.step("after the window has changed in mid-flight", async () => {
    await stage(page);
    await page.evaluate(() => void drag("#a", { ...noted, bounds: window }));
    await mouse.down(150, 150);
    await mouse.flick(150, 150, 2000);
    await mouse.up();
    await page.resize(600, 500);
    await page.waitFor(() => last.playback.state === "replaced");
    await settle(page);
    await assertAt(page, 500, 100);
    await page.resize(800, 600);
  });
});

pageTest("what is inside a draggable keeps working", async (page, t) => {
  const mouse = hand(page);
  const start = async () => {
    await stage(
      page,
      '<div id="a"><a href="#gone">A link</a><input id="field" value="some words here"><p>Some text</p></div>',
      "#a { width: 200px } #a > * { display: block; box-sizing: border-box; height: 30px; margin: 0 }",
    );
    await page.evaluate(() => {
      addEventListener("click", () => calls.push("click"));
      drag("#a", noted);
    });
  };

  await t.step(
    "a drag of 50 px from a link is no click, and the next press is",
    async () => {
      await start();
      await mouse.pull(120, 110, 50, 0);
      await mouse.up();
      await assertAt(page, 150, 100);
      assertEquals(await page.evaluate(() => location.hash), "");
      await mouse.down(180, 110);
      await mouse.up();
      await page.waitFor(() => location.hash === "#gone");
      await assertCalls(page, "start move end click");
    },
  );

  await t.step("a move of 1 px is one click", async () => {
    await start();
    await mouse.down(120, 110);
    await mouse.move(121, 110);
    await mouse.up();
    await page.waitFor(() => location.hash === "#gone");
    await assertCalls(page, "click");
  });

  await t.step(
    "a sweep in an input selects, and its arrow keys are its own",
    async () => {
      await start();
      await mouse.pull(106, 145, 70, 0);
      await mouse.up();
      assert(
        await page.evaluate(() =>
          field.selectionEnd - field.selectionStart > 3
        ),
      );
      await keys(page, "ArrowRight", "Home");
      await assertAt(page, 100, 100);
      await assertCalls(page, "click");
    },
  );

  await t.step("a drag from text selects none", async () => {
    await start();
    await mouse.pull(104, 170, 60, 0);
    await mouse.up();
    assertEquals(await page.evaluate(() => `${getSelection()}`), "");
  });

  await t.step(
    "of two nested drags, only the one whose axis it is moves",
    async () => {
      await stage(
        page,
        `<div id="p">${BOX}</div>`,
        "#p { position: relative; height: 400px }",
      );
      await page.evaluate(() => {
        drag("#a", { scheduler, axis: "x" });
        drag("#p", { scheduler, axis: "y" });
      });
      await mouse.pull(150, 150, 40, 20);
      await mouse.up();
      await assertAt(page, 140, 100);
      await mouse.pull(190, 150, 0, 40);
      await mouse.move(230, 190);
      await mouse.up();
      await assertAt(page, 140, 140);
    },
  );
});

pageTest("a drag that is called off goes back", async (page, t) => {
  const mouse = hand(page);
  const ways = {
    "by Escape": () => keys(page, "Escape"),
    "by pointercancel": () =>
      page.evaluate(() =>
        void a.dispatchEvent(
          new PointerEvent("pointercancel", { pointerId: id, bubbles: true }),
        )
      ),
  };
  for (const [title, callOff] of Object.entries(ways)) {
    await t.step(title, async () => {
      await stage(page);
      await page.evaluate(() => {
        a.onpointerdown = (event) => void (globalThis.id = event.pointerId);
        a.onclick = () => calls.push("click");
        drag("#a", noted);
      });
      await mouse.pull(150, 150, 30, 20);
      await callOff();
      await mouse.move(170, 170);
      await settle(page);
      await mouse.up();
      await assertAt(page, 100, 100);
      await assertCalls(page, "start move end");
      assert(await page.evaluate(() => last.cancelled));
    });
  }
});

pageTest("a finger", async (page, t) => {
  const finger = hand(page, page.touch);

  await t.step("drags, and a second one is ignored", async () => {
    await stage(page, BOX, "body { height: 3000px }");
    await page.evaluate(() => void drag("#a", noted));
    await finger.pull(150, 150, 100, -60);
    await assertAt(page, 200, 40);
    const second = hand(page, page.finger(1));
    await second.down(220, 60);
    await second.up();
    await assertCalls(page, "start move");
    await finger.up();
    assertEquals(await page.evaluate(() => scrollY), 0);
  });

  await t.step("drags along the axis, and not across it", async () => {
    await stage(page, BOX, "body { height: 3000px } #a { top: 300px }");
    await page.evaluate(() => void drag("#a", { ...noted, axis: "x" }));
    await finger.pull(150, 350, 80, 10);
    await finger.up();
    await assertAt(page, 180, 300);
    await finger.down(230, 380);
    await page.touch.move(240, 180, 8);
    await page.touch.up();
    // Firefox's driver sends touches past the part of the browser that scrolls.
    if (page.browser === "chromium") await page.waitFor(() => scrollY > 100);
    assertEquals(
      await page.evaluate(() => getComputedStyle(a).touchAction),
      "pan-y pinch-zoom",
    );
    await assertCalls(page, "start move end");
  });
}, { needs: ["touch"] });

pageTest("a pen drags", async (page) => {
  await stage(page);
  await page.evaluate(() => void drag("#a", noted));
  const pen = hand(page, page.pen);
  await pen.pull(150, 150, 100, 40);
  await pen.up();
  await assertAt(page, 200, 140);
}, { needs: ["pen"] });

pageTest("the keyboard drags", async (page, t) => {
  const start = async (options = {}) => {
    await stage(page, BOX, "body { height: 3000px }");
    await page.evaluate(
      (options) => void drag("#a", { ...noted, ...options }),
      options,
    );
    await keys(page, "Tab");
  };

  await t.step(
    "by steps, with the same callbacks, and Escape goes back",
    async () => {
      await start();
      await keys(page, "ArrowRight");
      await assertCalls(page, "start move end");
      await keys(
        page,
        "ArrowRight",
        "ArrowDown",
        "ArrowDown",
        "ArrowDown",
        "ArrowLeft",
        "ArrowUp",
      );
      await assertAt(page, 110, 120);
      await keys(page, "Escape");
      await settle(page);
      await assertAt(page, 100, 100);
      assertEquals(await page.evaluate(() => [last.cancelled, scrollY]), [
        true,
        0,
      ]);
    },
  );

  await t.step("to the bounds and no further", async () => {
    await start({ axis: "x", step: 40, bounds: { left: -50, right: 60 } });
    await keys(page, "ArrowRight", "ArrowRight", "ArrowRight");
    await assertAt(page, 160, 100);
    await keys(page, "Home");
    await assertAt(page, 50, 100);
    await keys(page, "End");
    await assertAt(page, 160, 100);
  });

  await t.step("from snap point to snap point, even in flight", async () => {
    await start({ axis: "x", snap: [0, 130, 400, 500] });
    await keys(page, "ArrowRight", "ArrowRight");
    await tick(page, 30);
    const [x] = await corner(page);
    assert(x > 100 && x < 400);
    await settle(page);
    await assertAt(page, 500, 100);
  });

  await t.step(
    "and leaves the keys of the other axis to the page",
    async () => {
      await start({ axis: "x" });
      await keys(page, "ArrowDown");
      await page.waitFor(() => scrollY > 0);
      await assertCalls(page, "");
    },
  );

  await t.step("and keeps the element in view", async () => {
    await start({ step: 300 });
    await keys(page, "ArrowDown", "ArrowDown", "ArrowDown");
    const [, y] = await corner(page);
    assert(y > 0 && y < 520, `${y}`);
    assertEquals(await page.evaluate(() => last.y), 900);
  });
});

pageTest("holding a drag at an edge scrolls", async (page, t) => {
  const mouse = hand(page);
  const start = async (options = {}, css = "") => {
    await stage(
      page,
      `<div id="p"><div style="height: 1000px"></div>${BOX}</div>`,
      `#p { position: relative; height: 400px; overflow: auto; scroll-behavior: smooth } ${css}`,
    );
    await page.evaluate(
      (options) => void drag("#a", { ...noted, ...options }),
      options,
    );
  };
  const scrolled = (frames: number, ms: number) =>
    page.evaluate(
      (frames, ms) => {
        while (frames--) scheduler.tick(ms);
        return [p.scrollTop, scrollY];
      },
      frames,
      ms,
    );

  await t.step("equally at 30 and at 240 frames a second", async () => {
    for (const rate of [30, 240]) {
      await start();
      // A quarter of the way into the zone, which is 200 px a second.
      await mouse.pull(150, 150, 0, 214);
      assertNear(await scrolled(rate, 1000 / rate), [200, 0], 1);
      await assertAt(page, 100, 314);
      await mouse.up();
    }
  });

  await t.step(
    "to the end that the scroller had, and then the page",
    async () => {
      await start({}, "body { height: 900px }");
      await mouse.pull(150, 150, 0, 440);
      assertEquals(await scrolled(100, 50), [600, 300]);
      await mouse.up();
    },
  );

  await t.step("the scroller that is its bounds", async () => {
    await start({ bounds: "#p" });
    await mouse.pull(150, 150, 0, 245);
    assertEquals(await scrolled(100, 50), [600, 0]);
    await mouse.up();
  });

  await t.step(
    "nothing at a bound, when it is fixed, or without autoScroll",
    async () => {
      for (
        const [options, css] of [
          [{ bounds: { bottom: 50 } }],
          [{}, "#a { position: fixed }"],
          [{ autoScroll: false }],
        ]
      ) {
        await start(options, css);
        await mouse.pull(150, 150, 0, 245);
        assertEquals(await scrolled(10, 50), [0, 0]);
        await mouse.up();
      }
    },
  );
});

pageTest("a drag shares an element", async (page, t) => {
  const mouse = hand(page);

  await t.step("taking x from a tween that goes on turning it", async () => {
    await stage(page);
    await page.evaluate(() => {
      drag("#a", { ...noted, axis: "x" });
      globalThis.spin = tween("#a", { x: 100, rotate: 360 }, {
        duration: 1000,
        scheduler,
      });
    });
    await mouse.pull(150, 150, -40, 0);
    await tick(page, 1000);
    await assertAt(page, 60, 100);
    assertEquals(await page.evaluate(() => spin.state), "finished");
    await mouse.up();
  });

  await t.step(
    "with a layout animation, and stays under the pointer",
    async () => {
      await stage(page);
      await page.evaluate(() => void drag("#a", noted));
      await mouse.pull(150, 150, 40, 40);
      await page.evaluate(() =>
        void animateLayout("#a", () => a.style.top = "300px", {
          duration: 400,
          scheduler,
        })
      );
      await tick(page, 0);
      for (let frame = 0; frame < 3; frame++) {
        await tick(page, 150);
        await assertAt(page, 140, 140);
      }
      await mouse.up();
    },
  );
});

pageTest("stopping a drag leaves nothing behind", async (page, t) => {
  const mouse = hand(page);

  await t.step("in the middle of a gesture", async () => {
    await stage(page);
    await page.evaluate(() => void (globalThis.end = drag("#a", noted)));
    await mouse.pull(150, 150, 40, 40);
    await page.evaluate(() => end());
    await mouse.move(300, 300);
    await mouse.up();
    assertEquals(await page.evaluate(() => [a.outerHTML, scheduler.active]), [
      BOX,
      false,
    ]);
    await assertCalls(page, "start move");
  });

  await t.step("from within onStart", async () => {
    await stage(page);
    await page.evaluate(() => {
      const stop = drag("#a", { ...noted, onStart: () => stop() });
    });
    await mouse.pull(150, 150, 40, 40);
    await mouse.up();
    assertEquals(await page.evaluate(() => [a.outerHTML, scheduler.active]), [
      BOX,
      false,
    ]);
    await assertCalls(page, "");
  });

  await t.step("but its place, after a gesture", async () => {
    await stage(page);
    await page.evaluate(() => void (globalThis.end = drag("#a", noted)));
    await mouse.pull(150, 150, 40, 30);
    await mouse.up();
    await page.evaluate(() => end());
    assertEquals(
      await page.evaluate(() => a.outerHTML),
      '<div id="a" style="transform: translate(40px, 30px);"></div>',
    );
  });

  await t.step(
    "when its scope is reverted in a second gesture, with hover and press on",
    async () => {
      await stage(page);
      await page.evaluate(() => {
        const scope = globalThis.scope = createScope({
          scheduler,
          defaults: { delay: 50, repeat: 2 },
        });
        hover("#a", { opacity: 0.5 }, { scope });
        drag("#a", { scope });
        press("#a", { scale: 1.1 }, { scope });
      });
      await mouse.pull(150, 150, 40, 40);
      await mouse.up();
      await mouse.pull(190, 190, 40, 40);
      await tick(page, 1000);
      await assertAt(page, 175, 175);
      await page.evaluate(() => scope.revert());
      await mouse.move(240, 240);
      await mouse.up();
      assertEquals(await page.evaluate(() => [a.outerHTML, scheduler.active]), [
        BOX,
        false,
      ]);
    },
  );
});

pageTest(
  "under reduced motion a drag follows, and goes straight to rest",
  async (page) => {
    await stage(page);
    const hasSetting = page.has("reducedMotion");
    if (hasSetting) await page.reduceMotion();
    await page.evaluate(
      (reducedMotion) =>
        void drag("#a", { ...noted, snap: 200, reducedMotion }),
      hasSetting ? undefined : "always",
    );
    const mouse = hand(page);
    await mouse.pull(150, 150, 130, 20);
    await assertAt(page, 230, 120);
    await mouse.up();
    await tick(page, 1);
    await assertAt(page, 300, 100);
  },
);

pageTest("linkDrag moves a playhead", async (page, t) => {
  const mouse = hand(page);
  const start = async (options = {}) => {
    await stage(page, BOX, "#a { top: 400px }");
    await page.evaluate((options) => {
      globalThis.rise = timeline({ scheduler, defaults: { duration: 500 } })
        .to("#a", { y: -100 }).label("half").to("#a", { y: -300 }, {
          duration: 1000,
        });
      globalThis.end = linkDrag(rise, "#a", {
        ...noted,
        axis: "y",
        distance: -300,
        ...options,
      });
    }, options);
  };
  const progress = () => page.evaluate(() => rise.progress);

  await t.step("with the pointer, between its ends", async () => {
    await start();
    await mouse.pull(150, 450, 20, -150);
    await assertAt(page, 100, 250);
    assertNear(await page.evaluate(() => last.progress), 0.5, 1e-6);
    await mouse.move(150, 10);
    assertEquals(await progress(), 1);
    await keys(page, "Escape");
    await mouse.up();
    await settle(page);
    assertEquals(await progress(), 0);
  });

  await t.step("to where a flick snaps", async () => {
    await start({ snap: [0, 1] });
    await mouse.down(150, 450);
    await mouse.flick(150, 450, 0, -500);
    await mouse.up();
    assertNear(await page.evaluate(() => [last.velocity, last.to]), [
      500 / 300,
      1,
    ], 1e-6);
    await settle(page);
    await assertAt(page, 100, 100);
  });

  await t.step(
    "from label to label by key, and Home is the start",
    async () => {
      await start({ snap: "labels" });
      await keys(page, "Tab", "ArrowUp");
      await settle(page);
      await assertAt(page, 100, 300);
      await keys(page, "End");
      await settle(page);
      assertEquals(await progress(), 1);
      await keys(page, "ArrowDown");
      await settle(page);
      await assertAt(page, 100, 300);
      await keys(page, "Home");
      await settle(page);
      assertEquals(await progress(), 0);
    },
  );

  await t.step("over the handle's size, under a scaled ancestor", async () => {
    await stage(page, BOX, "body { scale: 2; transform-origin: 0 0 }");
    await page.evaluate(() => {
      globalThis.rise = tween("#a", { opacity: 0 }, { scheduler });
      linkDrag(rise, "#a", noted);
    });
    await mouse.pull(250, 250, 50, 0);
    assertNear(await progress(), 0.25, 1e-6);
    await mouse.up();
  });

  await t.step("gives way to playTo, and takes the playhead back", async () => {
    await start({ snap: 1 });
    await mouse.pull(150, 450, 0, -200);
    await mouse.up();
    await page.evaluate(() => void rise.playTo(0));
    await settle(page);
    assertEquals(await page.evaluate(() => [rise.progress, rise.state]), [
      0,
      "finished",
    ]);
    await mouse.pull(150, 450, 0, -60);
    await assertAt(page, 100, 340);
    await mouse.up();
  });

  await t.step("until the playback is reverted", async () => {
    await start();
    await page.evaluate(() => void rise.seek(100));
    await mouse.pull(150, 450, 0, -60);
    await page.evaluate(() => void rise.revert());
    await mouse.move(150, 200);
    await mouse.up();
    assertEquals(await page.evaluate(() => [a.outerHTML, scheduler.active]), [
      BOX,
      false,
    ]);
  });
});

<!-- An example in a frame. It starts when the reader gets to it. -->
<script setup lang="ts">
import { withBase } from "vitepress";
import { computed, ref, watch } from "vue";
import { useInView } from "./in_view.ts";

const props = defineProps<{ name: string; title: string }>();
const address = computed(() => withBase(`/live/${props.name}/index.html`));
const stage = ref<Element>();
const narrow = ref(false);
// Each run gets a new frame, so a replay adds nothing to the history.
const run = ref(0);
watch(useInView(stage, "-60px 0px"), () => run.value ||= 1);
</script>

<template>
  <figure class="live">
    <div ref="stage" class="stage" :class="{ narrow }">
      <iframe v-if="run" :key="run" :src="address" :title="title"></iframe>
    </div>
    <figcaption>
      <button type="button" class="replay" @click="run++">Replay</button>
      <button
        type="button"
        class="width"
        :aria-pressed="narrow"
        @click="narrow = !narrow"
      >
        Phone width
      </button>
      <a :href="address" target="_self">Open alone</a>
    </figcaption>
  </figure>
</template>

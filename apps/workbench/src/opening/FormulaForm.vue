<script setup lang="ts">
import { TextButton } from '@flowatlas/ui';
import { computed, reactive } from 'vue';
import { EXAMPLE_SPEC, type FormulaSpec, parseSpec, VARIABLES } from '../formula/formula-input.ts';
import { FUNCTION_NAMES, LONGEST_FORMULA } from '../formula/parse.ts';

const emit = defineEmits<{ submit: [spec: FormulaSpec] }>();
const spec = reactive(structuredClone(EXAMPLE_SPEC));

const problem = computed(() => {
  try {
    parseSpec(spec);
    return '';
  } catch (error) {
    return (error as Error).message;
  }
});
const isUsed = computed(() => [
  true,
  true,
  spec.w.trim() !== '',
  /(?<![a-z])t\b/i.test(`${spec.u} ${spec.v} ${spec.w}`),
]);

function submit(): void {
  if (!problem.value) emit('submit', { ...spec, ranges: spec.ranges.map(([from, to]) => [from, to]) });
}
</script>

<template>
  <form @submit.prevent="submit">
    <label v-for="name in ['u', 'v', 'w'] as const" :key="name">
      <span aria-hidden="true">{{ name }} =</span>
      <input
        v-model="spec[name]"
        type="text"
        :aria-label="`Formula for ${name}`"
        :placeholder="name === 'w' ? 'empty for a 2D field' : ''"
        :maxlength="LONGEST_FORMULA"
        spellcheck="false"
      />
    </label>
    <template v-for="(name, i) in VARIABLES" :key="name">
      <div v-if="isUsed[i]" class="range">
        <span aria-hidden="true">{{ name }}</span>
        <input v-model="spec.ranges[i][0]" type="text" :aria-label="`${name} from`" />
        <span aria-hidden="true">to</span>
        <input v-model="spec.ranges[i][1]" type="text" :aria-label="`${name} to`" />
      </div>
    </template>
    <p class="problem" role="status">{{ problem }}</p>
    <div class="end">
      <span class="fa-note" :title="FUNCTION_NAMES.join(', ')"
        >In x, y, z and t, with sin, exp, sqrt and the like.</span
      >
      <TextButton primary type="submit" :disabled="!!problem">Build</TextButton>
    </div>
  </form>
</template>

<style scoped>
form {
  display: grid;
  gap: 6px;
}
label,
.range {
  display: grid;
  grid-template-columns: 26px 1fr;
  align-items: center;
  gap: 6px;
}
.range {
  grid-template-columns: 26px 1fr auto 1fr;
}
input {
  font-family: var(--fa-mono);
  font-size: 12px;
}
.problem {
  color: var(--fa-danger);
  font-size: 12px;
}
.end {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 10px;
}
</style>

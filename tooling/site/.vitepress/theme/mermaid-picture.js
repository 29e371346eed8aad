import { useData as pageData } from 'vitepress';
import { defineComponent, h, onMounted, ref, watch } from 'vue';

let drawn = 0;

/** Draws a Mermaid block in the browser. Until then, or if Mermaid cannot read it, the block's text shows. */
export const MermaidPicture = defineComponent({
  props: { source: String },
  setup(props) {
    const { isDark } = pageData();
    const svg = ref('');
    const text = () => decodeURIComponent(props.source);

    async function draw() {
      const { default: mermaid } = await import('mermaid');
      mermaid.initialize({
        startOnLoad: false,
        suppressErrorRendering: true,
        theme: isDark.value ? 'dark' : 'neutral',
      });
      svg.value = (await mermaid.render(`picture-${drawn++}`, text())).svg;
    }
    onMounted(() => watch([isDark, text], draw, { immediate: true }));

    return () =>
      svg.value
        ? h('div', { class: 'picture', innerHTML: svg.value })
        : h('pre', { class: 'picture' }, text());
  },
});

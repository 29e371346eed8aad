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
      const picture = await mermaid.render(`picture-${drawn++}`, text());
      // A picture shrinks to fit only while its labels can be read. After that it scrolls.
      svg.value = picture.svg.replace(/max-width: ([\d.]+)px;/, '$& min-width: calc($1px * 0.65);');
    }
    onMounted(() => watch([isDark, text], draw, { immediate: true }));

    return () =>
      svg.value
        ? h('div', { class: 'picture', innerHTML: svg.value })
        : h('pre', { class: 'picture' }, text());
  },
});

import DefaultTheme from 'vitepress/theme-without-fonts';
import { MermaidPicture } from './mermaid-picture.js';
import './style.css';

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.component('MermaidPicture', MermaidPicture),
};

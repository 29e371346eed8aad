import { Platform, StyleSheet } from 'react-native';

export const colors = {
  paper: '#faf6ee',
  card: '#f1eadb',
  field: '#fffdf8',
  notice: '#f4e2b4',
  ink: '#221d19',
  muted: '#665c51',
  rule: '#ddd3c0',
  edge: '#8f8474',
  accent: '#8c2a20',
  good: '#1f5a45',
} as const;

export const serif = Platform.select({ ios: 'Georgia', android: 'serif', default: 'Georgia, serif' });

const base = { fontFamily: serif, color: colors.ink, fontSize: 17 };

export const type = StyleSheet.create({
  display: { ...base, fontSize: 32, lineHeight: 37 },
  heading: { ...base, fontSize: 24 },
  byline: { ...base, fontSize: 19, fontStyle: 'italic' },
  body: base,
  title: { ...base, fontWeight: '600' },
  blurb: { ...base, color: colors.muted, lineHeight: 24 },
  small: { ...base, color: colors.muted, fontSize: 15 },
  eyebrow: {
    ...base,
    color: colors.accent,
    fontSize: 12,
    fontWeight: '600',
    letterSpacing: 1.6,
    textTransform: 'uppercase',
  },
  problem: { ...base, color: colors.accent, fontSize: 16 },
  good: { ...base, color: colors.good },
  centred: { textAlign: 'center' },
});

export const layout = StyleSheet.create({
  grow: { flex: 1 },
  row: { flexDirection: 'row', alignItems: 'center', justifyContent: 'space-between', gap: 12 },
  stack: { gap: 8 },
  ruled: { borderTopWidth: 1, borderColor: colors.rule, paddingVertical: 12 },
  panel: { gap: 12, padding: 20, borderRadius: 4, backgroundColor: colors.card },
  callout: {
    gap: 10,
    padding: 16,
    borderLeftWidth: 4,
    borderColor: colors.accent,
    backgroundColor: colors.card,
  },
  centred: { alignItems: 'center', justifyContent: 'center', gap: 14 },
});
